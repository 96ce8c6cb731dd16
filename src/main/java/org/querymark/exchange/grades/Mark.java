package org.querymark.exchange.grades;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A number of marks, or the reason why there is none. Neither reason is ever written as a zero.
 *
 * @param value null unless the work was submitted and is graded
 */
public record Mark(boolean submitted, @Nullable BigDecimal value) {
    public static final Mark NOT_SUBMITTED = new Mark(false, null);
    public static final Mark NOT_GRADED = new Mark(true, null);

    /** The mark of submitted work, which is not graded if the value is null. */
    public static Mark of(@Nullable BigDecimal value) {
        return new Mark(true, value);
    }

    /** Not graded while any part is not, since a gradebook would take too low a sum for final. */
    public static Mark sum(List<Mark> marks) {
        if (marks.contains(NOT_GRADED)) {
            return NOT_GRADED;
        }
        return marks.stream()
                .map(Mark::value)
                .filter(Objects::nonNull)
                .reduce(BigDecimal::add)
                .map(Mark::of)
                .orElse(NOT_SUBMITTED);
    }

    /** The number, or the reason in words. */
    public String text() {
        if (value != null) {
            return value.stripTrailingZeros().toPlainString();
        }
        return submitted ? "not graded" : "not submitted";
    }
}
