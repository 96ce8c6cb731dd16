package org.querymark.sandbox;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.querymark.schema.Schema;
import org.querymark.support.Memo;

/**
 * An assignment as it stands in the sandbox. Thread-safe. Whatever talks to the server throws {@link SandboxException}
 * if that fails and does not recover.
 */
public final class Installation implements AutoCloseable {
    private static final int REMEMBERED_CHARACTERS = 1_000_000;

    private final Site site;
    private final SessionPool pool;
    private final Limits limits;
    private final Layout layout;
    private final Loader loader;
    private final Database sample;
    private final Set<Site.Generation> generations = ConcurrentHashMap.newKeySet();
    private final Memo<String, ModelQuery> models = Memo.ofSize(1000);
    private final Memo<String, Optional<SqlError>> validations = Memo.ofWeight(
            REMEMBERED_CHARACTERS,
            (sql, error) ->
                    sql.length() + error.map(SqlError::describe).orElse("").length());
    private volatile @Nullable Dataset sampleRows;

    Installation(Site site, SessionPool pool, Limits limits) {
        this.site = site;
        this.pool = pool;
        this.limits = limits;
        layout = site.persist(generation -> generation.layout);
        loader = new Loader(layout);
        sample = new Database(this, null, null);
    }

    /** The schema as PostgreSQL's catalog has it, with the assumptions among its constraints. */
    public Schema schema() {
        return layout.schema();
    }

    /** The sample data. Its database holds no other rows, so it is safe to show what a query returns there. */
    public Database sample() {
        return sample;
    }

    /** The sample data's rows, without generated columns. */
    public Dataset sampleRows() {
        Dataset rows = sampleRows;
        if (rows == null) {
            rows = site.sampleRows();
            sampleRows = rows;
        }
        return rows;
    }

    /**
     * A database with just these rows; a column that they leave out is NULL. Nothing is sent until it is used, and it
     * needs no closing. Keep the one of a stored dataset: it remembers that it is valid, and what is expected on it.
     *
     * @throws InvalidDatasetException if the rows name a table or column that the schema lacks
     */
    public Database database(Dataset rows) {
        return new Database(this, rows, loader.load(rows));
    }

    /**
     * The rows that an instructor's script puts into the empty schema.
     *
     * @throws ScriptException if it fails or breaks a constraint
     */
    public Dataset datasetOf(String script) {
        return site.rowsOf(new Script(ScriptException.Part.DATASET, script));
    }

    /** INSERT statements that load the rows into the empty schema. */
    public String scriptOf(Dataset rows) {
        return InsertScript.of(rows, layout);
    }

    /** Why PostgreSQL rejects the query, if it does. It is planned and its permissions are checked, but it is not run. */
    public Optional<SqlError> validate(String sql) {
        Optional<SqlError> known = validations.known(sql);
        if (known != null) {
            return known;
        }
        Outcome outcome = execute(List.of(new Batch.Run(sample, sql, false))).get(0);
        if (outcome instanceof Outcome.Stopped stopped) {
            // It is not remembered, since a loaded machine may be to blame.
            return Optional.of(SqlError.at(-1, "54000", stopped.message()));
        }
        Optional<SqlError> error =
                outcome instanceof Outcome.Failed failed ? Optional.of(failed.error()) : Optional.empty();
        validations.remember(sql, error);
        return error;
    }

    /**
     * Runs one query on each of the databases, in one round trip and with one plan where it can. Once it has broken
     * a limit that is slow to reach, that outcome stands for the remaining databases too.
     */
    public List<Outcome> run(String sql, List<Database> databases) {
        return execute(databases.stream()
                .map(database -> new Batch.Run(database, sql, true))
                .toList());
    }

    /**
     * Does work on an answer. Its checks of validity and its runs on datasets may together take twice the time limit of
     * one run; each further one throws {@link OutOfTimeException}. Only this thread's count, and no wait for a turn.
     */
    public <T> T rationed(Supplier<T> work) {
        return TimeAllowance.grant(limits.timeInAll(), work);
    }

    ModelQuery model(String sql) {
        return models.recall(sql, unused -> new ModelQuery(sql, this));
    }

    List<Outcome> execute(List<Batch.Run> runs) {
        return execute(runs, TimeAllowance.current());
    }

    List<Outcome> execute(List<Batch.Run> runs, @Nullable TimeAllowance allowance) {
        Map<String, Optional<SqlError>> objections = new HashMap<>();
        List<Batch.Run> accepted = new ArrayList<>();
        for (Batch.Run run : runs) {
            if (!run.database().belongsTo(this)) {
                throw new IllegalArgumentException("The database belongs to another installation");
            }
            if (objections
                    .computeIfAbsent(run.sql(), sql -> Optional.ofNullable(QueryText.objection(sql)))
                    .isEmpty()) {
                accepted.add(run);
            }
        }
        Batch batch = new Batch(accepted, site, limits, allowance);
        for (Database next = batch.next(); next != null; next = batch.next()) {
            Database database = next;
            site.persist(generation -> advance(batch, database, generation));
        }
        batch.outcomes().forEach(pool::count);
        Iterator<Outcome> outcomes = batch.outcomes().iterator();
        List<Outcome> all = new ArrayList<>();
        for (Batch.Run run : runs) {
            all.add(objections
                    .getOrDefault(run.sql(), Optional.empty())
                    .<Outcome>map(Outcome.Failed::new)
                    .orElseGet(outcomes::next));
        }
        return all;
    }

    private Batch advance(Batch batch, Database first, Site.Generation generation) throws SQLException {
        Database database = Objects.requireNonNullElse(batch.next(), first);
        Session session = pool.borrow(
                idle -> !idle.generation.equals(generation) || idle.isWorkbench() == database.isSample()
                        ? 0
                        : idle.isIn(database) ? 2 : 1,
                () -> open(generation, database));
        try {
            batch.advance(session);
            return batch;
        } catch (SQLException e) {
            session.close();
            // What ended this session has most likely ended the idle ones too.
            pool.discard(idle -> true);
            throw e;
        } finally {
            pool.giveBack(session);
        }
    }

    private Session open(Site.Generation generation, Database database) throws SQLException {
        generations.add(generation);
        String workbench = database.isSample() ? null : site.takeWorkbench(generation);
        try {
            return new Session(generation, workbench, limits);
        } catch (SQLException e) {
            if (workbench != null) {
                generation.freeWorkbenches.push(workbench);
            }
            throw e;
        }
    }

    /** Drops the assignment's databases and roles. */
    @Override
    public void close() {
        pool.discard(session -> generations.contains(session.generation));
        site.close();
    }
}
