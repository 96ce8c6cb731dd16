package org.querymark.sandbox.install;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Limits;
import org.querymark.sandbox.SandboxException;
import org.querymark.sandbox.postgres.Login;
import org.querymark.sandbox.postgres.PostgresServer;
import org.querymark.sandbox.wire.Faults;
import org.querymark.sandbox.wire.Wire;
import org.querymark.schema.Identifiers;

/**
 * Makes and drops the sandbox's roles and databases. It never enters a database that an instructor's script has touched.
 * All that it makes bears its name, and so does its connection: that is how the remains of a dead process are told from
 * the work of another that shares the server.
 */
public final class Administrator {
    public static final String TEMPLATE = "querymark_template";

    private static final Logger LOG = Logger.getLogger(Administrator.class.getName());
    private static final Duration OUTAGE = Duration.ofSeconds(30);
    private static final String NAME_PATTERN = "^qm_[0-9a-f]{12}_";

    private final Login login;
    private final Limits limits;
    private final String name = "qm_" + Login.randomPassword().substring(0, 12) + "_";
    private final AtomicInteger serial = new AtomicInteger();
    private @Nullable Wire wire;
    private boolean swept;
    private volatile @Nullable Instant unreachableSince;
    private volatile boolean closed;

    public Administrator(Login login, Limits limits) {
        this.login = login;
        this.limits = limits;
    }

    /** A prefix for the roles and databases of one installation. */
    public String newPrefix() {
        return name + serial.incrementAndGet() + "_";
    }

    public Login createAuthor(String role) throws SQLException {
        return createRole(
                role,
                List.of("GRANT querymark_author TO " + role + " WITH SET FALSE"),
                Map.of("temp_file_limit", "1GB", "statement_timeout", "2min"));
    }

    Login createReader(String role) throws SQLException {
        return createRole(
                role,
                List.of(),
                Map.of(
                        "temp_file_limit",
                        limits.temporaryFileMegabytes() + "MB",
                        "statement_timeout",
                        limits.time().toMillis() + "ms",
                        "default_transaction_read_only",
                        "on",
                        // An open transaction holds back vacuum. The pool replaces a session that it finds closed.
                        "idle_in_transaction_session_timeout",
                        "10min"));
    }

    /** The author can hand tables over to it. */
    Login createWriter(String role, Login author) throws SQLException {
        if (execute(List.of("SELECT 1 FROM pg_roles WHERE rolname = 'querymark_writer'"))
                .isEmpty()) {
            throw new SandboxException(
                    "The server of " + login + " cannot run statements yet: run sql/sandbox.sql on it again.");
        }
        return createRole(
                role,
                List.of(
                        "GRANT querymark_writer TO " + role + " WITH SET FALSE",
                        "GRANT " + role + " TO " + author.user()),
                Map.of(
                        "temp_file_limit",
                        limits.temporaryFileMegabytes() + "MB",
                        "statement_timeout",
                        limits.time().toMillis() + "ms"));
    }

    long sizeOf(String database) throws SQLException {
        return Long.parseLong(String.valueOf(execute(List.of("SELECT pg_database_size('" + database + "')"))
                .get(0)
                .get(0)));
    }

    private Login createRole(String role, List<String> grants, Map<String, String> own) throws SQLException {
        String password = Login.randomPassword();
        List<String> statements = new ArrayList<>();
        statements.add("SET scram_iterations = " + PostgresServer.SCRAM_ITERATIONS);
        statements.add("CREATE ROLE " + role + " LOGIN PASSWORD '" + password + "'");
        statements.addAll(grants);
        Map<String, String> settings = new TreeMap<>(own);
        settings.putAll(Map.of(
                "track_activities", "off",
                "lc_messages", "C",
                "client_min_messages", "error",
                "jit", "off",
                // In 18.6 it can drop a condition of a table that is joined to itself several times.
                "enable_self_join_elimination", "off",
                "max_parallel_workers_per_gather", "0",
                "synchronize_seqscans", "off",
                "synchronous_commit", "off",
                "work_mem", "8MB"));
        settings.forEach(
                (setting, value) -> statements.add("ALTER ROLE " + role + " SET " + setting + " = '" + value + "'"));
        execute(statements);
        return login.as(role, password);
    }

    public void createDatabase(String database, String template, Login author, Login reader) throws SQLException {
        execute(List.of("CREATE DATABASE " + database + " TEMPLATE " + template + " OWNER " + author.user()
                + " STRATEGY FILE_COPY"));
        execute(List.of(
                "REVOKE ALL ON DATABASE " + database + " FROM PUBLIC",
                "GRANT CONNECT ON DATABASE " + database + " TO " + reader.user()));
    }

    void dropDatabase(String database) throws SQLException {
        execute(List.of("DROP DATABASE IF EXISTS " + database + " WITH (FORCE)"));
    }

    /** Drops the databases and roles with this prefix. What cannot be dropped now is left to a later sweep. */
    synchronized void drop(String prefix) {
        try {
            if (!closed) {
                dropAll(prefix);
            }
        } catch (SQLException e) {
            LOG.log(Level.FINE, "Could not drop " + prefix, e);
        }
    }

    private void dropAll(String prefix) throws SQLException {
        for (String database : names("SELECT datname FROM pg_database WHERE datname ^@ '" + prefix + "'")) {
            dropDatabase(database);
        }
        for (String role : names("SELECT rolname FROM pg_roles WHERE rolname ^@ '" + prefix + "'")) {
            execute(List.of("DROP ROLE IF EXISTS " + role));
        }
    }

    private List<String> names(String query) throws SQLException {
        return execute(List.of(query)).stream()
                .map(row -> Identifiers.quote(String.valueOf(row.get(0))))
                .toList();
    }

    /** Ends a session that no longer listens, and tells whether it was still there. */
    boolean terminate(int backend) throws SQLException {
        return !execute(List.of("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename ^@ '" + name
                        + "' AND pid = " + backend))
                .isEmpty();
    }

    public boolean isReachable() {
        try {
            execute(List.of("SELECT 1"));
            return true;
        } catch (SQLException | SandboxException e) {
            return false;
        }
    }

    /**
     * Waits for the server, and tells whether it is back. In a long outage it returns at once, or the threads that wait
     * here would starve the work that needs no sandbox.
     */
    boolean awaitRecovery() {
        try {
            for (Thread.sleep(100); !isReachable(); Thread.sleep(100)) {
                Instant since = unreachableSince;
                if (closed || since == null || since.plus(OUTAGE).isBefore(Instant.now())) {
                    return false;
                }
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Runs the statements as one transaction, and returns the rows of the last. */
    private synchronized List<List<@Nullable String>> execute(List<String> statements) throws SQLException {
        if (closed) {
            throw new SandboxException("The sandbox is closed.");
        }
        Wire known = wire;
        if (known != null && known.isOpen()) {
            try {
                return known.query(statements);
            } catch (SQLException e) {
                if (known.isOpen()) {
                    throw e;
                }
            }
        }
        return connect().query(statements);
    }

    private Wire connect() throws SQLException {
        Wire fresh;
        try {
            fresh = Wire.trusted(login);
            unreachableSince = null;
        } catch (SQLException e) {
            unreachableSince =
                    Faults.isOutage(e) ? Objects.requireNonNullElseGet(unreachableSince, Instant::now) : null;
            throw e;
        }
        wire = fresh;
        if (fresh.query(List.of(
                        "SET application_name = '" + name + "'",
                        "SET idle_session_timeout = 0",
                        "SELECT 1 FROM pg_database WHERE datname = '" + TEMPLATE + "'"))
                .isEmpty()) {
            fresh.close();
            throw new SandboxException("The server of " + login + " is no sandbox yet: run sql/sandbox.sql on it.");
        }
        if (!swept) {
            swept = true;
            // A live process that has merely lost its connection installs its assignments again.
            names("SELECT substring(rolname, '" + NAME_PATTERN + "') FROM pg_roles WHERE rolname ~ '" + NAME_PATTERN
                            + "' EXCEPT SELECT application_name FROM pg_stat_activity")
                    .forEach(this::drop);
        }
        return fresh;
    }

    /** With {@code tidy}, for a server that lives on, first drops all that was made. */
    public synchronized void close(boolean tidy) {
        if (tidy && wire != null) {
            drop(name);
        }
        closed = true;
        if (wire != null) {
            wire.close();
        }
    }
}
