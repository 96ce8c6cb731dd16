package org.querymark.exchange.grades;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DistributionTest {
    @Test
    void fullMarksAreInTheLastTenthAndMissingOnesInNone() {
        Distribution spread = Distribution.of(
                Stream.of(BigDecimal.ZERO, null, new BigDecimal("1.99"), new BigDecimal("2"), new BigDecimal("20")),
                new BigDecimal("20"));

        assertThat(spread.tenths()).containsExactly(2, 1, 0, 0, 0, 0, 0, 0, 0, 1);
        assertThat(spread.mean()).isEqualByComparingTo("6");
        assertThat(spread.median()).isEqualByComparingTo("2");
    }

    @Test
    void aQuestionWorthNothingDividesByNothing() {
        assertThat(Distribution.of(Stream.of(BigDecimal.ZERO), BigDecimal.ZERO).count())
                .isEqualTo(1);
    }
}
