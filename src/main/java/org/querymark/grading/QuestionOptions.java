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
 * @param ignoreRepeats whether a row may come more or less often than in the model answer's result
 * @param decimalPlaces numbers are compared to so many places, if it is set
 * @param ignoreRowOrder whether any order of rows is right, even if the model answer sorts
 * @param exactTypes whether the columns that an answer defines must have the very types, and not just their families
 */
public record QuestionOptions(
        boolean columnOrderCounts,
        boolean outerToInnerJoin,
        boolean redundantJoinRemoval,
        @Nullable BigDecimal wrongAnswerCeiling,
        boolean ignoreRepeats,
        @Nullable Integer decimalPlaces,
        boolean ignoreRowOrder,
        boolean exactTypes) {
    public static final QuestionOptions DEFAULT = new QuestionOptions(false, true, true, null);

    /**
     * Checks the number of places.
     *
     * @throws IllegalArgumentException with a sentence for the instructor
     */
    public QuestionOptions {
        decimalPlaces = CompareOptions.DEFAULT.withDecimalPlaces(decimalPlaces).decimalPlaces();
    }

    /** Options under which the types of one family are the same. */
    public QuestionOptions(
            boolean columnOrderCounts,
            boolean outerToInnerJoin,
            boolean redundantJoinRemoval,
            @Nullable BigDecimal wrongAnswerCeiling,
            boolean ignoreRepeats,
            @Nullable Integer decimalPlaces,
            boolean ignoreRowOrder) {
        this(
                columnOrderCounts,
                outerToInnerJoin,
                redundantJoinRemoval,
                wrongAnswerCeiling,
                ignoreRepeats,
                decimalPlaces,
                ignoreRowOrder,
                false);
    }

    /** Options under which repeats, digits and the order of rows all count. */
    public QuestionOptions(
            boolean columnOrderCounts,
            boolean outerToInnerJoin,
            boolean redundantJoinRemoval,
            @Nullable BigDecimal wrongAnswerCeiling) {
        this(columnOrderCounts, outerToInnerJoin, redundantJoinRemoval, wrongAnswerCeiling, false, null, false);
    }

    public ProofOptions forProofs() {
        return new ProofOptions(columnOrderCounts, outerToInnerJoin, redundantJoinRemoval);
    }

    public CompareOptions forComparison() {
        return new CompareOptions(columnOrderCounts, ignoreRepeats, decimalPlaces, ignoreRowOrder);
    }

    public QuestionOptions withCeiling(@Nullable BigDecimal ceiling) {
        return new QuestionOptions(
                columnOrderCounts,
                outerToInnerJoin,
                redundantJoinRemoval,
                ceiling,
                ignoreRepeats,
                decimalPlaces,
                ignoreRowOrder,
                exactTypes);
    }
}
