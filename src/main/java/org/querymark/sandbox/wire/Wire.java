package org.querymark.sandbox.wire;

import java.sql.SQLException;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.postgresql.core.BaseConnection;
import org.postgresql.core.NativeQuery;
import org.postgresql.core.Query;
import org.postgresql.core.QueryExecutor;
import org.postgresql.core.SqlCommand;
import org.querymark.sandbox.Limits;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.postgres.Login;

/**
 * A connection that sends many statements in one round trip. It goes below JDBC, which would split a text at its
 * semicolons, rewrite its question marks and braces, and drop the results that came before an error. Here each text is
 * one protocol message, and the server itself refuses a message that holds two statements.
 */
public final class Wire implements AutoCloseable {
    /** So much fits into the socket's buffers, so sending cannot block while the server waits for us to read. */
    public static final int ROUND_TRIP_CHARACTERS = 20_000;

    /** Undoes what a script has set. */
    public static final List<String> RESET_SETTINGS = List.of("RESET ALL", "SET TimeZone = 'UTC'");

    /** The server's memory for plans grows with the length of their texts. */
    private static final int KEPT_CHARACTERS = 120_000;

    /** A statement to send. The server keeps the plan of one that {@code recurs}. */
    public record Command(String sql, boolean recurs) {}

    /** The results of the commands up to the first that failed, and its error. The rest were not run. */
    public record Replies(List<Outcome> outcomes, @Nullable SQLException error) {}

    private final BaseConnection connection;
    private final QueryExecutor executor;
    private final Map<String, Query> kept = new LinkedHashMap<>(64, 0.75f, true);
    private int keptCharacters;

    /** A connection for our own statements and an instructor's. */
    public static Wire trusted(Login login) throws SQLException {
        int bytes = (int) Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 4);
        return new Wire(login, Duration.ofMinutes(3), bytes, List.of());
    }

    /**
     * Connects, and runs the statements of {@code settings}.
     *
     * @param patience how long the server may stay silent before the connection is given up
     */
    public Wire(Login login, Duration patience, int resultBytes, List<String> settings) throws SQLException {
        connection = login.connect(Map.of(
                        "binaryTransfer",
                        "false",
                        "preferQueryMode",
                        "extended",
                        "ApplicationName",
                        "querymark",
                        "socketTimeout",
                        String.valueOf(patience.toSeconds()),
                        "socketFactory",
                        MeteredSocket.Factory.class.getName(),
                        "socketFactoryArg",
                        String.valueOf(resultBytes),
                        "maxResultBuffer",
                        String.valueOf(resultBytes)))
                .unwrap(BaseConnection.class);
        executor = connection.getQueryExecutor();
        try {
            // The driver has announced the time zone of this machine.
            query(Stream.concat(Stream.of("SET TimeZone = 'UTC'"), settings.stream())
                    .toList());
        } catch (SQLException e) {
            close();
            throw e;
        }
    }

    public int backend() {
        return executor.getBackendPID();
    }

    public boolean isOpen() {
        return !executor.isClosed();
    }

    /** Runs one statement of our own, and returns its rows. */
    public List<List<@Nullable String>> query(String sql) throws SQLException {
        return query(List.of(sql));
    }

    /** Runs statements of our own, and returns the rows of the last. */
    public List<List<@Nullable String>> query(List<String> statements) throws SQLException {
        if (statements.isEmpty()) {
            return List.of();
        }
        Replies replies =
                send(statements.stream().map(sql -> new Command(sql, false)).toList(), null);
        if (replies.error() != null) {
            throw replies.error();
        }
        return ((Outcome.Result) replies.outcomes().get(statements.size() - 1))
                .rows()
                .values();
    }

    /** Sends the commands in one round trip. With no {@code limits}, a query may return any number of rows. */
    public Replies send(List<Command> commands, @Nullable Limits limits) {
        Query[] queries = commands.stream().map(this::prepared).toArray(Query[]::new);
        int flags = QueryExecutor.QUERY_SUPPRESS_BEGIN | QueryExecutor.QUERY_NO_BINARY_TRANSFER;
        if (commands.stream().noneMatch(Command::recurs)) {
            flags |= QueryExecutor.QUERY_ONESHOT;
        }
        ReplyCollector collector = new ReplyCollector(limits);
        try {
            executor.execute(new Pipeline(queries), null, collector, limits == null ? 0 : limits.rows() + 1, 0, flags);
            return new Replies(collector.outcomes, null);
        } catch (SQLException e) {
            if (Faults.isOutage(e)) {
                close();
            }
            return new Replies(collector.outcomes, e);
        } finally {
            for (int i = 0; i < queries.length; i++) {
                if (!commands.get(i).recurs()) {
                    queries[i].close();
                }
            }
            forgetOldPlans();
        }
    }

    private Query prepared(Command command) {
        Query query = command.recurs() ? kept.get(command.sql()) : null;
        if (query == null) {
            query = executor.wrap(List.of(new NativeQuery(command.sql(), new int[0], false, SqlCommand.BLANK)));
            if (command.recurs()) {
                kept.put(command.sql(), query);
                keptCharacters += command.sql().length();
            }
        }
        return query;
    }

    private void forgetOldPlans() {
        for (Iterator<Map.Entry<String, Query>> oldest = kept.entrySet().iterator();
                keptCharacters > KEPT_CHARACTERS; ) {
            Map.Entry<String, Query> entry = oldest.next();
            keptCharacters -= entry.getKey().length();
            entry.getValue().close();
            oldest.remove();
        }
    }

    @Override
    public void close() {
        executor.close();
    }
}
