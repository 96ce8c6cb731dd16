package org.querymark.course.vitals;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class VitalsTest {
    @Test
    void aQuestionThatHangsIsGivenUpAndNotAskedTwice() {
        AtomicInteger asked = new AtomicInteger();
        CompletableFuture<Void> begun = new CompletableFuture<>();
        CompletableFuture<Optional<String>> answer = new CompletableFuture<>();
        Probe<String> probe = new Probe<>(
                () -> {
                    asked.incrementAndGet();
                    begun.complete(null);
                    return answer.join();
                },
                Duration.ofMillis(20));

        assertThat(probe.ask().join()).isEmpty();
        begun.join();
        assertThat(probe.ask().join()).isEmpty();
        assertThat(asked).hasValue(1);
        assertThat(probe.unansweredFor()).isPositive();
        answer.complete(Optional.of("up"));
    }

    @Test
    void onlyALostConnectionIsAnOutage() {
        RuntimeException failedCommit = new IllegalStateException("rolled back");
        failedCommit.addSuppressed(new IllegalStateException(new SQLException("I/O error", "08006")));

        assertThat(Outages.refusal(new IllegalStateException(new SQLException("shut down", "57P01"))))
                .isPresent();
        assertThat(Outages.refusal(failedCommit)).isPresent();
        assertThat(Outages.refusal(new IllegalStateException(new SQLException("duplicate key", "23505"))))
                .isEmpty();
    }
}
