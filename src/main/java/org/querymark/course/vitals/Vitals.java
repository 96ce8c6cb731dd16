package org.querymark.course.vitals;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Sandbox;
import org.querymark.sandbox.postgres.Login;

/** Reads the state of the databases and of the queue. It needs no login, and answers even if they hang. */
@ApplicationScoped
public class Vitals {
    private static final Duration PATIENCE = Duration.ofMillis(2_500);
    private static final Duration HUNG = Duration.ofSeconds(10);

    /** After this the probe tries a new connection, in case the server has come back as another. */
    private static final String TIMEOUT_SECONDS = "60";

    /**
     * The jobs of all nodes that are due or under way.
     *
     * @param failing those that have failed and will be tried again, due or not
     * @param oldestSeconds how long the oldest has been due
     */
    public record Backlog(long waiting, long running, long failing, double oldestSeconds) {}

    /**
     * Both databases at one moment.
     *
     * @param backlog null if the records do not answer
     */
    public record Reading(@Nullable Backlog backlog, boolean sandboxAnswers) {
        public boolean recordsAnswer() {
            return backlog != null;
        }
    }

    @Inject
    private Sandbox sandbox;

    private final Probe<Backlog> recordsProbe = new Probe<>(this::backlog, PATIENCE);
    private final Probe<Boolean> sandboxProbe = new Probe<>(() -> Optional.of(sandbox.isReachable()), PATIENCE);

    /** Not from the pool, so that a node which is merely busy is not taken for dead. */
    private volatile @Nullable Connection connection;

    public Reading read() {
        CompletableFuture<Optional<Backlog>> backlog = recordsProbe.ask();
        boolean sandboxAnswers = sandboxProbe.ask().join().orElse(false);
        return new Reading(backlog.join().orElse(null), sandboxAnswers);
    }

    /** Turns a request away while the records hang, or waiting ones would take every thread, also those of /health. */
    public void requireRecords() {
        if (recordsProbe.unansweredFor().compareTo(HUNG) > 0) {
            throw Outages.refusal();
        }
    }

    public Sandbox.Usage sandboxUsage() {
        return sandbox.usage();
    }

    private Optional<Backlog> backlog() {
        try (Statement statement = connected().createStatement();
                ResultSet row = statement.executeQuery("""
                        SELECT count(*) FILTER (WHERE NOT picked AND execution_time <= now()),
                               count(*) FILTER (WHERE picked),
                               count(*) FILTER (WHERE consecutive_failures > 0),
                               greatest(0, extract(epoch FROM now() - min(execution_time)))
                        FROM scheduled_tasks""")) {
            row.next();
            return Optional.of(new Backlog(row.getLong(1), row.getLong(2), row.getLong(3), row.getDouble(4)));
        } catch (SQLException e) {
            return Optional.empty();
        }
    }

    private Connection connected() throws SQLException {
        Connection open = connection;
        if (open == null || !open.isValid(0)) {
            disconnect();
            open = new Login(setting("URL"), setting("USER"), setting("PASSWORD"))
                    .connect(Map.of("socketTimeout", TIMEOUT_SECONDS));
            connection = open;
        }
        return open;
    }

    @PreDestroy
    void disconnect() {
        Connection open = connection;
        connection = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (SQLException broken) {
            // Nothing is left to close.
        }
    }

    private static String setting(String part) {
        return Objects.requireNonNull(System.getenv("QUERYMARK_RECORDS_" + part));
    }
}
