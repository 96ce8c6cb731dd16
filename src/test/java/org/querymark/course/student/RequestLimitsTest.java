package org.querymark.course.student;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.querymark.course.student.RequestLimits.Kind.RUN;
import static org.querymark.course.student.RequestLimits.Kind.SUBMISSION;

import java.time.Instant;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RequestLimitsTest {
    private static final Instant NOON = Instant.parse("2027-01-01T12:00:00Z");

    private final RequestLimits limits = new RequestLimits();

    @Test
    void aStudentWhoHasSpentTheirRunsWaitsButCanStillSubmit() {
        for (int i = 0; i < 60; i++) {
            limits.count(RUN, 1, NOON);
        }

        assertThatThrownBy(() -> limits.run(RUN, 1, NOON.plusSeconds(59), () -> "done"))
                .hasMessageContaining("60 runs in a minute");
        assertThat(limits.run(SUBMISSION, 1, NOON, () -> "done")).isEqualTo("done");
        assertThat(limits.run(RUN, 2, NOON, () -> "done")).isEqualTo("done");
        assertThat(limits.run(RUN, 1, NOON.plusSeconds(60), () -> "done")).isEqualTo("done");
    }

    @Test
    void aThirdQueryAtOnceIsRefused() {
        Supplier<String> third = () -> limits.run(RUN, 1, NOON, () -> "done");

        assertThatThrownBy(() -> limits.run(RUN, 1, NOON, () -> limits.run(RUN, 1, NOON, third)))
                .hasMessageContaining("still running");
        assertThat(limits.run(RUN, 1, NOON, third)).isEqualTo("done");
    }
}
