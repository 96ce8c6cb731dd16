package org.querymark.grading;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.ProofOptions;
import org.querymark.sandbox.CompareOptions;

/**
 * How strictly a question is graded.
 *
 * @param columnOrderCounts whether the result's columns must come in the model answer's order
 * @param outerToInnerJoin whether proofs and edits may take a needless outer join for an inner join
 * @param redundantJoinRemoval whether proofs and edits may overlook a needless join
 * @param wrongAnswerCeiling replaces the assignment's ceiling, if it is set
 */
public record QuestionOptions(
        boolean columnOrderCounts,
        boolean outerToInnerJoin,
        boolean redundantJoinRemoval,
        @Nullable BigDecimal wrongAnswerCeiling) {
    public static final QuestionOptions DEFAULT = new QuestionOptions(false, true, true, null);

    public CompareOptions forComparison() {
        return CompareOptions.of(columnOrderCounts);
    }

    public ProofOptions forProofs() {
        return new ProofOptions(columnOrderCounts, outerToInnerJoin, redundantJoinRemoval);
    }
}
