package org.querymark.course;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Produces;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Objects;

/** The application's clock in tests: the real one, unless a test has stopped it. */
@Alternative
@Priority(1)
@ApplicationScoped
public class TestClock {
    private static volatile Instant stopped;

    static void stopAt(String time) {
        stopped = java.time.OffsetDateTime.parse(time).toInstant();
    }

    static void advance(Duration duration) {
        stopped = now().plus(duration);
    }

    static void resume() {
        stopped = null;
    }

    @Produces
    @Alternative
    Clock clock() {
        java.time.InstantSource source = TestClock::now;
        return source.withZone(ZoneOffset.UTC);
    }

    private static Instant now() {
        return Objects.requireNonNullElseGet(stopped, Clock.tickMillis(ZoneOffset.UTC)::instant);
    }
}
