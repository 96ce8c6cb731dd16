package org.querymark.exchange.grades;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How some marks are spread.
 *
 * @param tenths how many lie in each tenth of the range; full marks are in the last
 * @param mean null, as the median is, if there are no marks
 */
public record Distribution(
        int count,
        List<Integer> tenths,
        @Nullable BigDecimal mean,
        @Nullable BigDecimal median) {
    private static final int BINS = 10;

    public Distribution {
        tenths = List.copyOf(tenths);
    }

    public static Distribution of(Stream<@Nullable BigDecimal> marksOrNulls, BigDecimal maxMarks) {
        List<BigDecimal> marks = marksOrNulls.filter(Objects::nonNull).sorted().toList();
        List<Integer> tenths = new ArrayList<>(Collections.nCopies(BINS, 0));
        for (BigDecimal mark : marks) {
            int bin = mark.compareTo(maxMarks) >= 0
                    ? BINS - 1
                    : mark.multiply(BigDecimal.valueOf(BINS))
                            .divide(maxMarks, 0, RoundingMode.DOWN)
                            .intValue();
            tenths.set(bin, tenths.get(bin) + 1);
        }
        int count = marks.size();
        return count == 0
                ? new Distribution(0, tenths, null, null)
                : new Distribution(count, tenths, mean(marks), mean(marks.subList((count - 1) / 2, count / 2 + 1)));
    }

    private static BigDecimal mean(List<BigDecimal> marks) {
        return marks.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(marks.size()), 2, RoundingMode.HALF_UP);
    }
}
