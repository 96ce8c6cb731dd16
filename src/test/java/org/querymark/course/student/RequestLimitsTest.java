package org.querymark.course.student;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RequestLimitsTest {
    private static final Instant NOON = Instant.parse("2027-01-01T12:00:00Z");

    private final RequestLimits limits = new RequestLimits();

    @Test
    void aStudentWaitsOnceTheirMinuteIsSpentAndOthersDoNot() {
        for (int i = 0; i < RequestLimits.QUERIES_A_MINUTE; i++) {
            limits.query(1, NOON, () -> "run");
        }

        assertThatThrownBy(() -> limits.query(1, NOON.plusSeconds(59), () -> "run"))
                .hasMessageContaining("60 queries in a minute");
        assertThat(limits.query(2, NOON, () -> "run")).isEqualTo("run");
        assertThat(limits.query(1, NOON.plusSeconds(60), () -> "run")).isEqualTo("run");
    }

    @Test
    void aThirdQueryAtOnceIsRefused() {
        Supplier<String> third = () -> limits.query(1, NOON, () -> "run");

        assertThatThrownBy(() -> limits.query(1, NOON, () -> limits.query(1, NOON, third)))
                .hasMessageContaining("still running");
        assertThat(limits.query(1, NOON, third)).isEqualTo("run");
    }
}
