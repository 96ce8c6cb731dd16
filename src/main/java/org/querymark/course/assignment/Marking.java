package org.querymark.course.assignment;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.course.RefusedException;
import org.querymark.edit.Weights;

/**
 * How an assignment's answers become marks.
 *
 * @param attempts at each question; null for no limit
 * @param latePenalty the percentage of an answer's marks that each late day, once begun, takes off
 * @param wrongAnswerCeiling the greatest share of the marks, from 0 to 1, for an answer that is not right
 */
public record Marking(
        @Nullable Integer attempts,
        Counting counting,
        BigDecimal latePenalty,
        Weights weights,
        @Nullable BigDecimal wrongAnswerCeiling) {
    public static final Marking DEFAULT = new Marking(null, Counting.BEST, BigDecimal.ZERO, Weights.EVEN, null);

    static final int MOST_ATTEMPTS = 1_000;

    public Marking {
        if (attempts != null && (attempts < 1 || attempts > MOST_ATTEMPTS)) {
            throw RefusedException.invalid(
                    "The number of attempts must be between 1 and " + MOST_ATTEMPTS + ", or left empty.");
        }
        latePenalty = Input.amount("The late penalty", latePenalty, Terms.HUNDRED);
        Input.share("The ceiling for wrong answers", wrongAnswerCeiling);
    }
}
