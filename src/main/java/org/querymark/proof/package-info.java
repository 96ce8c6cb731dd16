/**
 * Proofs by Z3, for right answers whose canonical forms differ from the model answer's. {@link
 * org.querymark.proof.Prover} is the way in.
 *
 * <p>A table is a sort of rows, a column a function of a row, and a subquery a function of what it reads from outside.
 * Every axiom is true of every valid database, and what is not understood is a function of which nothing is known. So
 * a contradiction is a proof, and anything else means nothing.
 */
package org.querymark.proof;
