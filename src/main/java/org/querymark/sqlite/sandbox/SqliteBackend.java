package org.querymark.sqlite.sandbox;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.InvalidDatasetException;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.SandboxException;
import org.querymark.sandbox.Scratch;
import org.querymark.sandbox.ScriptException;
import org.querymark.sandbox.SqlError;
import org.querymark.sandbox.backend.Backend;
import org.querymark.sandbox.session.TimeAllowance;
import org.querymark.schema.Schema;
import org.querymark.schema.TableName;
import org.querymark.sqlite.worker.Command;
import org.querymark.sqlite.worker.Reply;
import org.querymark.sqlite.worker.Worker;
import org.querymark.sqlite.worker.WorkerPool;
import org.querymark.support.Lazy;
import org.querymark.support.Lists;
import org.querymark.support.Memo;

/** An assignment in SQLite. Thread-safe. */
public final class SqliteBackend implements Backend {
    private static final int REMEMBERED_CHARACTERS = 1_000_000;
    private static final int ATTEMPTS = 3;

    /** Few enough that the rows of a copy surely fit. */
    private static final int CHARACTERS_TO_A_PAGE = 500;

    /** Of sample data with more values, only so many rows of each table are brought into Querymark's memory. */
    private static final long MAX_VALUES_IN_MEMORY = 300_000;

    private static final int ROWS_OF_AN_EXCERPT = 2_000;

    private final Site site;
    private final WorkerPool pool;
    private final Consumer<Outcome> counter;
    private final Lazy<SqliteScratch.ForeignKeys> foreignKeys = new Lazy<>(this::readForeignKeys);
    private final Load sample = new Load(null, List.of());
    private final Memo<String, Optional<SqlError>> validations =
            Memo.ofWeight(REMEMBERED_CHARACTERS, (sql, error) -> sql.length() + 100);

    SqliteBackend(Site site, WorkerPool pool, Consumer<Outcome> counter) {
        this.site = site;
        this.pool = pool;
        this.counter = counter;
    }

    /** Does the work again if its worker dies meanwhile. */
    static <T> T persist(WorkerPool pool, Function<Worker, T> work) {
        for (int attempt = 1; ; attempt++) {
            try {
                return pool.with(work);
            } catch (Worker.DeathException death) {
                if (attempt == ATTEMPTS) {
                    throw new SandboxException("The sandbox failed", death);
                }
            }
        }
    }

    @Override
    public Schema schema() {
        return site.schema();
    }

    @Override
    public List<String> notes() {
        return site.installed().notes();
    }

    @Override
    public Contents sample() {
        return sample;
    }

    @Override
    public Contents contents(Dataset rows) {
        List<TableName> filled = Lists.map(rows.tables(), Dataset.TableRows::table);
        return new Load(
                TableRows.inserts(rows, schema()),
                Lists.filter(site.installed().invariants(), invariant -> filled.contains(invariant.table())));
    }

    @Override
    public Dataset sampleRows() {
        return persist(
                pool,
                worker -> TableRows.read(
                        site.sample(worker), schema(), sampleIsExcerpt() ? ROWS_OF_AN_EXCERPT : Integer.MAX_VALUE));
    }

    @Override
    public boolean sampleIsExcerpt() {
        return site.installed().values() > MAX_VALUES_IN_MEMORY;
    }

    @Override
    public Dataset rowsOf(String script) {
        return onCopy((Load) contents(Dataset.EMPTY), List.of(), link -> {
            ScriptRunner.run(ScriptException.Part.DATASET, script, link);
            if (!new SchemaReader(link).definitions().equals(site.installed().definitions())) {
                throw new ScriptException(
                        ScriptException.Part.DATASET, 0, "the script must leave the tables as they are");
            }
            new Copy(site, link).brokenConstraint().ifPresent(broken -> {
                throw new ScriptException(ScriptException.Part.DATASET, 0, "the rows break " + broken);
            });
            return TableRows.read(link, schema(), Integer.MAX_VALUE);
        });
    }

    @Override
    public String scriptOf(Dataset rows) {
        return TableRows.inserts(rows, schema()).stream()
                .map(insert -> insert + ";\n")
                .collect(Collectors.joining());
    }

    @Override
    public Optional<SqlError> validate(String sql) {
        Optional<SqlError> known = validations.known(sql);
        if (known != null) {
            return known;
        }
        Outcome outcome = execute(List.of(new Run(sample, sql)), Command.Kind.CHECK, TimeAllowance.current())
                .get(0);
        if (outcome instanceof Outcome.Stopped stopped) {
            // It is not remembered, since a loaded machine may be to blame.
            return Optional.of(SqlError.at(-1, "54000", stopped.message()));
        }
        Optional<SqlError> error =
                outcome instanceof Outcome.Failed failed ? Optional.of(failed.error()) : Optional.empty();
        validations.remember(sql, error);
        return error;
    }

    @Override
    public List<Outcome> execute(List<Run> runs, @Nullable TimeAllowance allowance) {
        return execute(runs, Command.Kind.RUN, allowance);
    }

    private List<Outcome> execute(List<Run> runs, Command.Kind kind, @Nullable TimeAllowance allowance) {
        List<Outcome> outcomes = new Runs(site, runs, kind, allowance).on(pool);
        outcomes.forEach(counter);
        return outcomes;
    }

    /**
     * The copy may grow by as much as a query's temporary files. Foreign keys are enforced, unless the schema has one
     * that is not relied on: that would refuse sound statements.
     */
    @Override
    public <T> T withScratch(Dataset rows, Function<Scratch, T> work) {
        SqliteScratch.ForeignKeys keys = foreignKeys.get();
        return onCopy(
                (Load) contents(rows),
                List.of("PRAGMA foreign_keys = " + keys.enforced(), "BEGIN"),
                link -> work.apply(new SqliteScratch(new Copy(site, link), link, keys, counter)));
    }

    private SqliteScratch.ForeignKeys readForeignKeys() {
        int reliedOn = schema().tables().stream()
                .mapToInt(table -> table.foreignKeys().size())
                .sum();
        return persist(pool, worker -> SqliteScratch.ForeignKeys.of(site.sample(worker), reliedOn));
    }

    /** It is made in one round trip. The work is done again, on a new copy, if the worker dies. */
    private <T> T onCopy(Load load, List<String> settings, Function<Link, T> work) {
        long characters = Stream.concat(site.installed().definitions().stream(), load.inserts().stream())
                .mapToLong(String::length)
                .sum();
        List<String> statements = Stream.of(
                        site.installed().definitions(),
                        load.inserts(),
                        List.of(Installer.sizeLimit(
                                (int) (characters / CHARACTERS_TO_A_PAGE),
                                site.limits().temporaryFileMegabytes())),
                        settings,
                        List.of(load.firstBroken()))
                .flatMap(List::stream)
                .toList();
        return persist(pool, worker -> {
            Link link = new Link(worker, "copy");
            try {
                List<Reply> replies = worker.send(Lists.inserted(
                        Lists.map(statements, sql -> Command.trusted(link.database(), sql)),
                        0,
                        Command.trusted(Command.Kind.OPEN, link.database(), ":memory:")));
                Reply last = Link.blameless(replies.get(replies.size() - 1));
                if (last.failed()) {
                    throw new InvalidDatasetException(Errors.plain(last));
                }
                load.validate(last);
                return work.apply(link);
            } finally {
                link.close();
            }
        });
    }

    @Override
    public void close() {
        pool.forget(database -> database.startsWith(site.name()));
        SqliteEngine.delete(site.file());
    }
}
