package org.querymark.sandbox;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.backend.Backend;
import org.querymark.sandbox.session.TimeAllowance;
import org.querymark.schema.Schema;
import org.querymark.support.Memo;

/**
 * An assignment as it stands in the sandbox. Thread-safe. Whatever talks to the server throws {@link SandboxException}
 * if that fails and does not recover.
 */
public final class Installation implements AutoCloseable {

    private final Backend backend;
    private final Limits limits;
    private final TimeAllowance.Meter meter;

    private final Database sample;
    private final Function<String, ModelQuery> models;
    private volatile @Nullable Dataset sampleRows;

    Installation(Backend backend, Limits limits, TimeAllowance.Meter meter) {
        this.meter = meter;
        this.backend = backend;
        this.limits = limits;

        Memo<String, ModelQuery> known = Memo.ofSize(1000);
        models = sql -> known.recall(sql, unused -> new ModelQuery(sql, backend));
        sample = new Database(backend, models, this::sampleRows, backend.sample());
    }

    /** The schema as the database's catalog has it, with the assumptions among its constraints. */
    public Schema schema() {
        return backend.schema();
    }

    /** What the instructor should know of how the scripts were taken. */
    public List<String> notes() {
        return backend.notes();
    }

    /** What a query reads without naming it: by name, the SQL behind each function and generated column, and each table's inheritors. */
    public Map<String, String> definitions() {
        return backend.definitions();
    }

    /** The sample data. Its database holds no other rows, so it is safe to show what a query returns there. */
    public Database sample() {
        return sample;
    }

    /** The sample data's rows, without generated columns. */
    public Dataset sampleRows() {
        Dataset rows = sampleRows;
        if (rows == null) {
            rows = backend.sampleRows();
            sampleRows = rows;
        }
        return rows;
    }

    /** Whether {@link #sampleRows()} has only the first rows of each table. {@link #sample()} always has all. */
    public boolean sampleIsExcerpt() {
        return backend.sampleIsExcerpt();
    }

    /**
     * A database with just these rows; a column that they leave out is NULL. Nothing is sent until it is used, and it
     * needs no closing. Keep the one of a stored dataset: it remembers that it is valid, and what is expected on it.
     *
     * @throws InvalidDatasetException if the rows name a table or column that the schema lacks
     */
    public Database database(Dataset rows) {
        return new Database(backend, models, () -> rows, backend.contents(rows));
    }

    /**
     * The rows that an instructor's script puts into the empty schema.
     *
     * @throws ScriptException if it fails or breaks a constraint
     */
    public Dataset datasetOf(String script) {
        return backend.rowsOf(script);
    }

    /** INSERT statements that load the rows into the empty schema. */
    public String scriptOf(Dataset rows) {
        return backend.scriptOf(rows);
    }

    /** Why the database rejects the query, if it does. It is planned and its permissions are checked, but it is not run. */
    public Optional<SqlError> validate(String sql) {
        return backend.validate(sql);
    }

    /**
     * Runs one query on each of the databases, in one round trip and with one plan where it can. Once it has broken
     * a limit that is slow to reach, that outcome stands for the remaining databases too.
     */
    public List<Outcome> run(String sql, List<Database> databases) {
        return backend.execute(
                databases.stream().map(database -> database.runOf(sql, backend)).toList(), TimeAllowance.current());
    }

    /**
     * Does work on an answer. Its checks of validity and its runs on datasets may together take twice the time limit of
     * one run; each further one throws {@link OutOfTimeException}. Only this thread's count, and no wait for a turn.
     */
    public <T> T rationed(Supplier<T> work) {
        return TimeAllowance.grant(limits.timeInAll(), meter, work);
    }

    /**
     * Does the work on a throw-away copy of the schema with these rows. It may be done twice, and must ask nothing else
     * of the sandbox.
     *
     * @throws InvalidDatasetException if the rows break a constraint
     */
    public <T> T withScratch(Dataset rows, Function<Scratch, T> work) {
        return backend.withScratch(rows, work);
    }

    /** Drops the assignment's databases and roles. */
    @Override
    public void close() {
        backend.close();
    }
}
