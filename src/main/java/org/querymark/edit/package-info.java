/**
 * Component weights, the canonicalized edit distance, guided edits, and the search for the cheapest of them.
 *
 * <p>{@link org.querymark.edit.Mender} is the way in. A {@code Draft} is the answer with some edits made, in the shape
 * in which it was typed. {@code Difference} lays it beside a model answer and lists the {@code Change}s between them;
 * the searches chain changes into a {@code Route}; {@code Trials} improves on that by running drafts; and {@code Hints}
 * and {@code FixedText} put the result back into the student's words.
 */
package org.querymark.edit;
