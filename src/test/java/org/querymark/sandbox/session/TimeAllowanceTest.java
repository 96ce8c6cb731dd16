package org.querymark.sandbox.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.querymark.sandbox.OutOfTimeException;

class TimeAllowanceTest {
    private static final Duration TOTAL = Duration.ofSeconds(10);

    @Test
    void twoStallsDoNotUseItUpButAThirdRunDoes() {
        TimeAllowance allowance = TimeAllowance.grant(TOTAL, TimeAllowance.Meter.CLOCK, TimeAllowance::current);
        allowance.spend(List.of(), Duration.ofMinutes(1));
        allowance.spend(List.of(), Duration.ofMinutes(1));

        assertThatCode(allowance::requireRest).doesNotThrowAnyException();

        allowance.spend(List.of(), Duration.ofMillis(1));

        assertThatThrownBy(allowance::requireRest)
                .isInstanceOf(OutOfTimeException.class)
                .hasMessageContaining("more than 10 s");
    }

    @Test
    void itEndsWithItsWorkEvenIfThatFails() {
        assertThatThrownBy(() -> TimeAllowance.grant(TOTAL, TimeAllowance.Meter.CLOCK, () -> Integer.parseInt("x")))
                .isInstanceOf(NumberFormatException.class);

        assertThat(TimeAllowance.current()).isNull();
    }
}
