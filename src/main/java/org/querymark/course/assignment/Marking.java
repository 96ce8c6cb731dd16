package org.querymark.course.assignment;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.course.RefusedException;
import org.querymark.edit.Weights;
import org.querymark.grading.Question;
import org.querymark.grading.policy.Rubric;

/**
 * How an assignment's answers become marks.
 *
 * @param attempts at each question; null for no limit
 * @param latePenalty the percentage of an answer's marks that each late day, once begun, takes off
 * @param wrongAnswerCeiling the greatest share of the marks, from 0 to 1, for an answer that is not right
 * @param rubric the marking policy, deductions by kind of mistake, and rounding
 */
public record Marking(
        @Nullable Integer attempts,
        Counting counting,
        BigDecimal latePenalty,
        Weights weights,
        @Nullable BigDecimal wrongAnswerCeiling,
        Rubric rubric) {
    public static final Marking DEFAULT = new Marking(null, Counting.BEST, BigDecimal.ZERO, Weights.EVEN, null);

    static final int MOST_ATTEMPTS = 1_000;

    public Marking {
        if (attempts != null && (attempts < 1 || attempts > MOST_ATTEMPTS)) {
            throw RefusedException.invalid(
                    "The number of attempts must be between 1 and " + MOST_ATTEMPTS + ", or left empty.");
        }
        latePenalty = Input.amount("The late penalty", latePenalty, Terms.HUNDRED);
        Input.share("The ceiling for wrong answers", wrongAnswerCeiling);
        Input.checked(rubric::requireKindsOnly);
    }

    /** With the default rubric. */
    public Marking(
            @Nullable Integer attempts,
            Counting counting,
            BigDecimal latePenalty,
            Weights weights,
            @Nullable BigDecimal wrongAnswerCeiling) {
        this(attempts, counting, latePenalty, weights, wrongAnswerCeiling, Rubric.UNSTATED);
    }

    /** The question with these weights, this ceiling and this rubric, wherever it has none of its own. */
    public Question appliedTo(Question question) {
        return question.inheriting(weights, wrongAnswerCeiling, rubric);
    }
}
