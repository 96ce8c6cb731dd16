package org.querymark.sandbox.session;

import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Limits;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.SandboxException;

/** Lends out sessions, a bounded number over all assignments, in the order in which they were asked for. */
public final class SessionPool {
    /** Opens a session when no idle one suits. */
    interface Opening {
        Session open() throws SQLException;
    }

    /** The queries run and stopped so far, the sessions lent now, and the threads that wait for one. */
    public record Usage(long queries, long stopped, int lent, int waiting) {
        public Usage plus(Usage other) {
            return new Usage(
                    queries + other.queries, stopped + other.stopped, lent + other.lent, waiting + other.waiting);
        }
    }

    private final int size;
    private final Semaphore turns;

    /** The most recently used first. */
    private final Deque<Session> idle = new ArrayDeque<>();

    private final LongAdder queries = new LongAdder();
    private final LongAdder stopped = new LongAdder();
    private int lent;

    public SessionPool(Limits limits) {
        size = limits.connections();
        turns = new Semaphore(limits.queriesAtOnce(), true);
    }

    /** @param fit how well an idle session would serve; 0 if not at all */
    Session borrow(ToIntFunction<Session> fit, Opening opening) throws SQLException {
        try {
            turns.acquire();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SandboxException("Interrupted while waiting for the sandbox", e);
        }
        try {
            Session session = takeOrMakeRoom(fit);
            return session != null ? session : opening.open();
        } catch (SQLException | RuntimeException e) {
            giveBack(null);
            throw e;
        }
    }

    private synchronized @Nullable Session takeOrMakeRoom(ToIntFunction<Session> fit) {
        lent++;
        Session best = null;
        int bestFit = 0;
        for (Session session : idle) {
            int itsFit = fit.applyAsInt(session);
            if (itsFit > bestFit) {
                best = session;
                bestFit = itsFit;
            }
        }
        if (best != null) {
            idle.remove(best);
        } else if (lent + idle.size() > size) {
            idle.removeLast().close();
        }
        return best;
    }

    synchronized void giveBack(@Nullable Session session) {
        if (session != null && session.isOpen()) {
            idle.addFirst(session);
        } else if (session != null) {
            session.close();
        }
        lent--;
        turns.release();
    }

    /** Notes how a query ended. */
    void count(Outcome outcome) {
        count(outcome instanceof Outcome.Stopped);
    }

    void count(boolean brokeLimit) {
        queries.increment();
        if (brokeLimit) {
            stopped.increment();
        }
    }

    public synchronized Usage usage() {
        return new Usage(queries.sum(), stopped.sum(), lent, turns.getQueueLength());
    }

    /** Closes the idle sessions of that kind. */
    public synchronized void discard(Predicate<Session> which) {
        List<Session> chosen = idle.stream().filter(which).toList();
        idle.removeAll(chosen);
        chosen.forEach(Session::close);
    }
}
