package org.querymark.sandbox.backend;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Scratch;
import org.querymark.sandbox.SqlError;
import org.querymark.sandbox.session.TimeAllowance;
import org.querymark.schema.Schema;

/**
 * One assignment in its dialect's database system. Thread-safe. Whatever talks to that system throws {@link
 * SandboxException} if it fails and does not recover.
 */
public interface Backend extends AutoCloseable {
    /** The rows that a query is to see: the sample data or a dataset. Only the backend that made it can use it. */
    interface Contents {
        /** Whether the rows have been seen to keep to the constraints. */
        boolean isKnownValid();
    }

    record Run(Contents contents, String sql) {}

    /** The schema as the system's catalog has it, with the assumptions among its constraints. */
    Schema schema();

    /** What the instructor should know of how the scripts were taken, in sentences. */
    default List<String> notes() {
        return List.of();
    }

    /** By name, the SQL behind each function and generated column, and the tables that inherit from each table. */
    default Map<String, String> definitions() {
        return Map.of();
    }

    Contents sample();

    /** Throws {@link InvalidDatasetException} if the rows name a table or column that the schema lacks. */
    Contents contents(Dataset rows);

    Dataset sampleRows();

    /** Whether {@link #sampleRows()} has only the first rows of each table, since all would not fit into memory. */
    default boolean sampleIsExcerpt() {
        return false;
    }

    /** The rows that an instructor's script puts into the empty schema. Throws {@link ScriptException}. */
    Dataset rowsOf(String script);

    /** Statements that load the rows into the empty schema. */
    String scriptOf(Dataset rows);

    /** Why the system rejects the query, with the SQLSTATE and the wording that PostgreSQL has for such an error. */
    Optional<SqlError> validate(String sql);

    /**
     * Runs untrusted queries. The outcome of one that breaks a limit which is slow to reach stands for its further runs.
     *
     * @throws InvalidDatasetException if the rows of one break a constraint
     * @throws OutOfTimeException if the allowance is spent before the last
     */
    List<Outcome> execute(List<Run> runs, @Nullable TimeAllowance allowance);

    /**
     * Does the work on a throw-away copy of the schema with these rows, and again on a new one if that is lost.
     *
     * @throws InvalidDatasetException if the rows break a constraint
     */
    <T> T withScratch(Dataset rows, Function<Scratch, T> work);

    @Override
    void close();
}
