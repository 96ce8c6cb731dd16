package org.querymark.sandbox.session;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.OutOfTimeException;
import org.querymark.sandbox.wire.Faults;

/**
 * The time that the runs of one thread may take together. An answer is run hundreds of times, so one that stays just
 * within the limit of a single run would hold a connection for many minutes.
 */
public final class TimeAllowance {
    private static final ThreadLocal<TimeAllowance> CURRENT = new ThreadLocal<>();

    /** Once this share is spent, the runs count as slow. */
    private static final double SLOW_SHARE = 0.1;

    /** Says what a round trip counts for. */
    public interface Meter {
        /** The time that it took. */
        Meter CLOCK = (queries, elapsed) -> elapsed;

        /** {@code queries} are those that it ran, without those that it only checked. */
        Duration charge(List<String> queries, Duration elapsed);
    }

    private final Duration total;
    private final Meter meter;
    private Duration spent = Duration.ZERO;

    private TimeAllowance(Duration total, Meter meter) {
        this.meter = meter;
        this.total = total;
    }

    /** Does the work under a new allowance. They do not nest. */
    public static <T> T grant(Duration total, Meter meter, Supplier<T> work) {
        if (current() != null) {
            throw new IllegalStateException("This thread has an allowance already");
        }
        CURRENT.set(new TimeAllowance(total, meter));
        try {
            return work.get();
        } finally {
            CURRENT.remove();
        }
    }

    public static @Nullable TimeAllowance current() {
        return CURRENT.get();
    }

    /** A machine can stall, so one round trip never counts for more than half. */
    public void spend(List<String> queries, Duration elapsed) {
        spent = spent.plus(Collections.min(List.of(meter.charge(queries, elapsed), total.dividedBy(2))));
    }

    /** Whether each run is worth a round trip of its own, so that none starts too late or is charged for another. */
    public boolean runsAreSlow() {
        return spent.toNanos() > SLOW_SHARE * total.toNanos();
    }

    public void requireRest() {
        if (spent.compareTo(total) > 0) {
            throw new OutOfTimeException("The query is too slow to be tested: its runs took more than "
                    + Faults.seconds(total) + " in all.");
        }
    }
}
