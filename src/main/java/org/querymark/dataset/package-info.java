/**
 * Generates and shrinks the small databases that tell wrong answers from right ones.
 *
 * <p>Candidates come from the queries' own constants ({@code Vocabulary}, {@code Filler}) and from Z3 ({@code
 * BoundedSolver}). Running each on PostgreSQL would be too slow, so a {@code Simulation} of the queries screens them in
 * memory. It only ever proposes: every difference that leaves this package has been confirmed on PostgreSQL by the {@code Referee}.
 */
package org.querymark.dataset;
