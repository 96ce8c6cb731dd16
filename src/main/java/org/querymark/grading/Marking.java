package org.querymark.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;

/**
 * The marks formula of one question.
 *
 * @param ceiling the greatest share of the marks for an answer that is not right
 */
record Marking(BigDecimal full, BigDecimal ceiling) {
    private static final int PLACES = 2;
    private static final BigDecimal STEP = BigDecimal.ONE.movePointLeft(PLACES);

    static Marking of(Assignment assignment, Question question) {
        BigDecimal own = question.options().wrongAnswerCeiling();
        return new Marking(
                question.marks(),
                own != null ? own : Objects.requireNonNullElse(assignment.wrongAnswerCeiling(), BigDecimal.ONE));
    }

    /** The marks after edits of this cost. Rounding never gives back the whole of a deduction. */
    BigDecimal after(double cost, double modelSize) {
        double share = cost <= 0 ? 1 : cost >= modelSize ? 0 : 1 - cost / modelSize;
        BigDecimal marks = full.multiply(BigDecimal.valueOf(share)).setScale(PLACES, RoundingMode.HALF_UP);
        BigDecimal most = cost <= 0 ? full : full.subtract(STEP).max(BigDecimal.ZERO);
        return marks.min(most).min(full.multiply(ceiling).setScale(PLACES, RoundingMode.DOWN));
    }
}
