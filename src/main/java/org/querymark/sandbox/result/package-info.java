/** When two results are the same: one implementation for PostgreSQL's results and those made in memory. */
package org.querymark.sandbox.result;
