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

/** Keeps one person from taking more than their share of the sandbox. Each node counts for itself. */
@ApplicationScoped
class RequestLimits {
    static final int QUERIES_A_MINUTE = 60;
    static final int QUERIES_AT_ONCE = 2;
    static final int DRAFTS_A_MINUTE = 240;

    private static final Duration MINUTE = Duration.ofMinutes(1);

    private static final class Usage {
        final Deque<Instant> queries = new ArrayDeque<>();
        final Deque<Instant> drafts = new ArrayDeque<>();
        final Semaphore running = new Semaphore(QUERIES_AT_ONCE);
    }

    private final LoadingCache<Long, Usage> usage =
            Caffeine.newBuilder().expireAfterAccess(Duration.ofMinutes(10)).build(accountId -> new Usage());

    /** Runs work that sends the member's SQL to the sandbox. */
    <T> T query(long accountId, Instant now, Supplier<T> work) {
        Usage used = usage.get(accountId);
        count(used.queries, QUERIES_A_MINUTE, now, "run or submit " + QUERIES_A_MINUTE + " queries");
        if (!used.running.tryAcquire()) {
            throw new RefusedException(
                    RefusedException.Reason.TOO_MANY,
                    "Your earlier queries are still running. Wait for them, and try again.");
        }
        try {
            return work.get();
        } finally {
            used.running.release();
        }
    }

    void countDraft(long accountId, Instant now) {
        count(usage.get(accountId).drafts, DRAFTS_A_MINUTE, now, "send " + DRAFTS_A_MINUTE + " drafts");
    }

    private static void count(Deque<Instant> recent, int limit, Instant now, String allowance) {
        synchronized (recent) {
            recent.removeIf(then -> Duration.between(then, now).abs().compareTo(MINUTE) >= 0);
            if (recent.size() >= limit) {
                throw new RefusedException(
                        RefusedException.Reason.TOO_MANY,
                        "You can " + allowance + " in a minute. Wait a little, and try again.");
            }
            recent.add(now);
        }
    }
}
