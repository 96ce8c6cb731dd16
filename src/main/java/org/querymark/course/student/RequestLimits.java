package org.querymark.course.student;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.querymark.course.RefusedException;

/** Keeps one person from taking more than their share of the server. Each node counts for itself. */
@ApplicationScoped
class RequestLimits {
    /** Each is counted apart, so that no amount of running or typing keeps a student from submitting. */
    enum Kind {
        RUN(60, "runs"),
        SUBMISSION(60, "submissions"),
        DRAFT(240, "drafts");

        private final int aMinute;
        private final String plural;

        Kind(int aMinute, String plural) {
            this.aMinute = aMinute;
            this.plural = plural;
        }
    }

    private static final int AT_ONCE = 2;
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private record Key(long accountId, Kind kind) {}

    private record Usage(Deque<Instant> recent, Semaphore running) {}

    private final LoadingCache<Key, Usage> usage = Caffeine.newBuilder()
            .expireAfterAccess(Duration.ofMinutes(10))
            .build(key -> new Usage(new ArrayDeque<>(), new Semaphore(AT_ONCE)));

    /** Counts a request that is soon over. */
    void count(Kind kind, long accountId, Instant now) {
        Deque<Instant> recent = usage.get(new Key(accountId, kind)).recent();
        synchronized (recent) {
            recent.removeIf(then -> Duration.between(then, now).abs().compareTo(MINUTE) >= 0);
            if (recent.size() >= kind.aMinute) {
                throw tooMany("The limit is " + kind.aMinute + " " + kind.plural
                        + " in a minute. Wait a little, and try again.");
            }
            recent.add(now);
        }
    }

    /** Counts a request that may hold a connection to the sandbox, and runs it. */
    <T> T run(Kind kind, long accountId, Instant now, Supplier<T> work) {
        count(kind, accountId, now);
        Semaphore running = usage.get(new Key(accountId, kind)).running();
        if (!running.tryAcquire()) {
            throw tooMany("Your earlier " + kind.plural + " are still running. Wait for them, and try again.");
        }
        try {
            return work.get();
        } finally {
            running.release();
        }
    }

    private static RefusedException tooMany(String message) {
        return new RefusedException(RefusedException.Reason.TOO_MANY, message);
    }
}
