package org.querymark.course;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import java.time.Clock;
import java.time.ZoneOffset;

/** Supplies the clock that every deadline is read from. */
@ApplicationScoped
class SystemTime {
    /** It ticks in whole milliseconds, so that a time is the same after it has been stored. */
    @Produces
    Clock clock() {
        return Clock.tickMillis(ZoneOffset.UTC);
    }
}
