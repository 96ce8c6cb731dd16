package org.querymark.sqlite.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Limits;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.SandboxException;
import org.querymark.sandbox.backend.Engine;
import org.querymark.sandbox.session.SessionPool;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Dialect;
import org.querymark.sqlite.worker.Worker;
import org.querymark.sqlite.worker.WorkerPool;

/** Runs the SQLite assignments of one sandbox. Its first assignment starts it. Thread-safe. */
public final class SqliteEngine implements Engine {
    private final AtomicInteger serial = new AtomicInteger();
    private final LongAdder queries = new LongAdder();
    private final LongAdder stopped = new LongAdder();
    private @Nullable WorkerPool pool;
    private boolean closed;

    @Override
    public Dialect dialect() {
        return Dialect.SQLITE;
    }

    @Override
    public SqliteBackend install(String schema, String sampleData, Assumptions assumptions, Limits limits) {
        WorkerPool workers = pool(limits);
        String name = "assignment" + serial.incrementAndGet() + "-";
        Path file = workers.folder().resolve(name + "sample.db");
        Function<Worker, Installer.Installed> builder = worker -> {
            workers.restoreFolder();
            Link link = Link.open(worker, name + "install", file.toString());
            try {
                return new Installer(link).install(schema, sampleData, assumptions);
            } catch (RuntimeException e) {
                delete(file);
                throw e;
            } finally {
                link.close();
            }
        };
        return new SqliteBackend(
                new Site(name, file, SqliteBackend.persist(workers, builder), limits, builder), workers, this::count);
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new SandboxException("A database of the sandbox could not be removed", e);
        }
    }

    private synchronized WorkerPool pool(Limits limits) {
        if (closed) {
            throw new SandboxException("The sandbox is closed.");
        }
        if (pool == null) {
            pool = new WorkerPool(limits.queriesAtOnce());
        }
        return pool;
    }

    private void count(Outcome outcome) {
        queries.increment();
        stopped.add(outcome instanceof Outcome.Stopped ? 1 : 0);
    }

    @Override
    public synchronized SessionPool.Usage usage() {
        return new SessionPool.Usage(
                queries.sum(), stopped.sum(), pool == null ? 0 : pool.lent(), pool == null ? 0 : pool.waiting());
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (pool != null) {
            pool.close();
        }
    }
}
