/** The statements of an answer, the clauses of one that changes rows, and the query that stands for it. */
package org.querymark.statement.text;
