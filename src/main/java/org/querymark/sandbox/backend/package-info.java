/** What the sandbox needs of a database system, and PostgreSQL as the first that gives it. */
package org.querymark.sandbox.backend;
