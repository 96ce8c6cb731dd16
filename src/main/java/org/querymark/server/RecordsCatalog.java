package org.querymark.server;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.querymark.sandbox.postgres.Login;
import org.querymark.schema.Identifiers;

/** A transaction on the records, for work on all their tables whatever these are. Closing it rolls it back. */
final class RecordsCatalog implements AutoCloseable {
    static final String HISTORY = "flyway_schema_history";

    private final Connection connection;

    RecordsCatalog(Login login) throws SQLException {
        connection = login.connect();
        connection.setAutoCommit(false);
        // One snapshot for all tables.
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
    }

    /** All but the history of migrations. */
    List<String> tables() throws SQLException {
        return texts("SELECT tablename FROM pg_tables WHERE schemaname = current_schema AND tablename <> '" + HISTORY
                + "' ORDER BY 1");
    }

    List<String> columns(String table) throws SQLException {
        return texts(
                "SELECT attname FROM pg_attribute WHERE attrelid = " + Identifiers.quoteText(Identifiers.quote(table))
                        + "::regclass AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum");
    }

    /** The first value of each row that the query returns. */
    List<String> texts(String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> texts = new ArrayList<>();
            while (rows.next()) {
                texts.add(rows.getString(1));
            }
            return texts;
        }
    }

    void execute(List<String> statements) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }

    CopyManager copying() throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }

    void commit() throws SQLException {
        connection.commit();
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
