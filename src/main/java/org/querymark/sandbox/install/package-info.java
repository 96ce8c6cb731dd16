/** Makes and drops the roles and databases of an assignment, and runs the instructor's scripts. */
package org.querymark.sandbox.install;
