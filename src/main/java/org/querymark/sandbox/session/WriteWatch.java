package org.querymark.sandbox.session;

import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.querymark.sandbox.SandboxException;
import org.querymark.sandbox.install.ScratchDatabase;
import org.querymark.sandbox.install.Site;

/** Ends a session that writes too much. PostgreSQL has no setting for that, so the size of its database is polled. */
final class WriteWatch implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(WriteWatch.class.getName());

    /** Nearly every watch is over by then, and costs no thread. */
    private static final Executor LATER = CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS, Runnable::run);

    private final Site site;
    private final ScratchDatabase database;
    private final int backend;
    private final long maxBytes;
    private volatile boolean closed;
    private volatile boolean tripped;

    WriteWatch(Site site, ScratchDatabase database, int backend, long maxBytes) {
        this.site = site;
        this.database = database;
        this.backend = backend;
        this.maxBytes = maxBytes;
        schedule();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // the check deals with its own failures
    private void schedule() {
        LATER.execute(() -> {
            if (!closed) {
                CompletableFuture.runAsync(this::check);
            }
        });
    }

    private void check() {
        try {
            if (database.growth() > maxBytes) {
                stop();
                return;
            }
        } catch (SQLException | SandboxException e) {
            LOG.log(Level.FINE, "The size of a copy could not be read", e);
        }
        schedule();
    }

    private synchronized void stop() throws SQLException {
        if (!closed) {
            tripped = true;
            site.terminate(backend);
        }
    }

    /** Whether it has ended the session. It is final once the watch is closed. */
    boolean hasTripped() {
        return tripped;
    }

    @Override
    public synchronized void close() {
        closed = true;
    }
}
