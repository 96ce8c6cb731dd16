package org.querymark.sandbox;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.backend.Backend;
import org.querymark.sandbox.backend.Engine;
import org.querymark.sandbox.backend.PostgresBackend;
import org.querymark.sandbox.install.Administrator;
import org.querymark.sandbox.install.Installer;
import org.querymark.sandbox.install.SandboxServer;
import org.querymark.sandbox.install.Site;
import org.querymark.sandbox.postgres.Login;
import org.querymark.sandbox.session.SessionPool;
import org.querymark.sandbox.session.TimeAllowance;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Dialect;

/** Where assignments are installed and untrusted SQL is run: a PostgreSQL server, and an engine for each other dialect. Thread-safe. */
public final class Sandbox implements AutoCloseable {
    /**
     * What this process has asked of the sandbox.
     *
     * @param queries untrusted queries run or checked so far
     * @param stopped those of them that broke a limit
     * @param running connections in use now
     * @param waiting threads that wait for a connection now
     */
    public record Usage(long queries, long stopped, int running, int waiting) {}

    private final @Nullable SandboxServer server;
    private final Limits limits;
    private final Administrator administrator;
    private final SessionPool pool;
    private final TimeAllowance.Meter meter;
    private final Map<Dialect, Engine> engines = new EnumMap<>(Dialect.class);

    /** A sandbox on an embedded server of its own, which leaves nothing behind. */
    public static Sandbox temporary() {
        return temporary(Limits.DEFAULT);
    }

    public static Sandbox temporary(Limits limits) {
        try {
            SandboxServer server = SandboxServer.temporary();
            return new Sandbox(server, server.login(), limits);
        } catch (IOException e) {
            throw new SandboxException("The sandbox did not start", e);
        }
    }

    /** A sandbox on a server that {@code sql/sandbox.sql} has prepared, and that others may share. Connects on first use. */
    public static Sandbox external(Login login, Limits limits) {
        return new Sandbox(null, login, limits);
    }

    public static Sandbox external(String url, String user, String password) {
        return external(new Login(url, user, password), Limits.DEFAULT);
    }

    private Sandbox(@Nullable SandboxServer server, Login login, Limits limits) {
        this.server = server;
        this.limits = limits;
        meter = TimeAllowance.Meter.CLOCK;
        administrator = new Administrator(login, limits);
        pool = new SessionPool(limits);
        ServiceLoader.load(Engine.class, Engine.class.getClassLoader())
                .forEach(engine -> engines.put(engine.dialect(), engine));
    }

    /** The same sandbox, with the time of answers counted by something other than the clock. Close only one of the two. */
    Sandbox(Sandbox shared, TimeAllowance.Meter meter) {
        this.server = shared.server;
        this.limits = shared.limits;
        this.administrator = shared.administrator;
        this.pool = shared.pool;
        this.meter = meter;
        engines.putAll(shared.engines);
    }

    /**
     * Runs an assignment's scripts in a database of their own. If one fails, nothing is left.
     *
     * @throws ScriptException if the instructor's text is at fault
     */
    public Installation install(Dialect dialect, String schema, String sampleData, Assumptions assumptions) {
        Backend backend = dialect == Dialect.POSTGRESQL
                ? new PostgresBackend(
                        new Site(administrator, new Installer(schema, sampleData, assumptions)), pool, limits)
                : Objects.requireNonNull(engines.get(dialect)).install(schema, sampleData, assumptions, limits);
        return new Installation(backend, limits, meter);
    }

    public Installation install(String schema, String sampleData, Assumptions assumptions) {
        return install(Dialect.POSTGRESQL, schema, sampleData, assumptions);
    }

    public Installation install(String schema, String sampleData) {
        return install(schema, sampleData, Assumptions.NONE);
    }

    public Usage usage() {
        SessionPool.Usage usage =
                engines.values().stream().map(Engine::usage).reduce(pool.usage(), SessionPool.Usage::plus);
        return new Usage(usage.queries(), usage.stopped(), usage.lent(), usage.waiting());
    }

    /** Whether the server answers just now. */
    public boolean isReachable() {
        return administrator.isReachable();
    }

    @Override
    public void close() {
        engines.values().forEach(Engine::close);
        pool.discard(session -> true);
        administrator.close(server == null);
        if (server != null) {
            server.close();
        }
    }
}
