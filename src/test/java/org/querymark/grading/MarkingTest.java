package org.querymark.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkingTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # full, ceiling, cost, size, marks
            10,     1,       1,    6,    8.33
            10,     1,       9,    6,    0
            10,     1,       0,    6,    10
            10,     0.5,     0,    6,    5
            10,     0.5,     4,    6,    3.33
            1,      1,       0.01, 50,   0.99
            0,      1,       1,    6,    0
            10,     1,       1,    0,    0
            """)
    void takesTheShareOfTheEditsOff(BigDecimal full, BigDecimal ceiling, double cost, double size, BigDecimal marks) {
        assertThat(new Marking(full, ceiling).after(cost, size)).isEqualByComparingTo(marks);
    }
}
