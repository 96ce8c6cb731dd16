package org.querymark.course.vitals;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import javax.sql.DataSource;
import org.querymark.course.Records;
import org.querymark.sandbox.Sandbox;

/** Reads the state of the databases and of the queue. It needs no login. */
@ApplicationScoped
public class Vitals {
    private static final int PATIENCE_SECONDS = 5;

    /**
     * The jobs of all nodes that are due or under way.
     *
     * @param failing those that have failed and will be tried again, due or not
     * @param oldestSeconds how long the oldest has been due
     */
    public record Backlog(long waiting, long running, long failing, double oldestSeconds) {}

    @Resource(lookup = Records.DATA_SOURCE)
    private DataSource database;

    @Inject
    private Sandbox sandbox;

    public boolean recordsAnswer() {
        try (Connection connection = database.getConnection()) {
            return connection.isValid(PATIENCE_SECONDS);
        } catch (SQLException e) {
            return false;
        }
    }

    public boolean sandboxAnswers() {
        return sandbox.isReachable();
    }

    public Sandbox.Usage sandboxUsage() {
        return sandbox.usage();
    }

    /** Empty if the records do not answer. */
    public Optional<Backlog> backlog() {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.setQueryTimeout(PATIENCE_SECONDS);
            try (ResultSet row = statement.executeQuery("""
                    SELECT count(*) FILTER (WHERE NOT picked AND execution_time <= now()),
                           count(*) FILTER (WHERE picked),
                           count(*) FILTER (WHERE consecutive_failures > 0),
                           greatest(0, extract(epoch FROM now() - min(execution_time)))
                    FROM scheduled_tasks""")) {
                row.next();
                return Optional.of(new Backlog(row.getLong(1), row.getLong(2), row.getLong(3), row.getDouble(4)));
            }
        } catch (SQLException e) {
            return Optional.empty();
        }
    }
}
