/**
 * Grades answers that change rows. The verdict comes from the databases that real runs leave. Proofs, small
 * counterexamples and edits come from the query that stands for each statement. {@code ChangeQuestion} is the way in.
 */
package org.querymark.statement.change;
