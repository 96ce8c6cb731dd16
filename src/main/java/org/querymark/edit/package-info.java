/**
 * Component weights, the canonicalized edit distance, guided edits, and the search for the cheapest of them.
 *
 * <p>{@link org.querymark.edit.Mender} is the way in. A {@code Draft} is the answer with some edits made, in the shape
 * in which it was typed. {@code Difference} lays it beside a model answer and lists the {@code Change}s between them.
 * {@code Search} has {@code GreedySearch} and {@code OwnShape} chain changes into {@code Route}s; {@code Trials} keeps
 * the cheapest that the {@code Judge} accepts; and {@code Hints} and {@code FixedText} put it back into the student's
 * words.
 */
package org.querymark.edit;
