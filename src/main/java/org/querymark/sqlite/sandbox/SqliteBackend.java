package org.querymark.sqlite.sandbox;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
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
import org.querymark.support.Lists;
import org.querymark.support.Memo;

/** An assignment in SQLite. Thread-safe. */
public final class SqliteBackend implements Backend {
    private static final int REMEMBERED_CHARACTERS = 1_000_000;
    private static final int ATTEMPTS = 3;

    /** Of sample data with more values, only so many rows of each table are brought into Querymark's memory. */
    private static final long MAX_VALUES_IN_MEMORY = 300_000;

    private static final int ROWS_OF_AN_EXCERPT = 2_000;

    private final Site site;
    private final WorkerPool pool;
    private final Consumer<Outcome> counter;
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
        return onCopy(contents(Dataset.EMPTY), link -> {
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
     * Does the work on a copy of the database, which may grow by as much as a query's temporary files. The work is done
     * again, on a new copy, if the worker dies.
     *
     * @param enforcesForeignKeys whether they refuse and cascade, as after {@code PRAGMA foreign_keys = ON}
     */
    public <T> T withCopy(Contents contents, boolean enforcesForeignKeys, Function<Copy, T> work) {
        return onCopy(contents, link -> {
            link.execute(List.of("PRAGMA foreign_keys = " + enforcesForeignKeys));
            return work.apply(new Copy(site, link));
        });
    }

    /** Foreign keys are enforced, unless the schema has one that is not relied on: that would refuse sound statements. */
    @Override
    public <T> T withScratch(Dataset rows, Function<Scratch, T> work) {
        int reliedOn = schema().tables().stream()
                .mapToInt(table -> table.foreignKeys().size())
                .sum();
        return onCopy(
                contents(rows), link -> work.apply(new SqliteScratch(new Copy(site, link), link, reliedOn, counter)));
    }

    private <T> T onCopy(Contents contents, Function<Link, T> work) {
        Load load = (Load) contents;
        return persist(pool, worker -> {
            Link link = load.isSample() ? Link.open(worker, "copy", ":memory:") : site.blank(worker, "copy");
            try {
                fill(link, load);
                int pages =
                        Integer.parseInt(link.texts("PRAGMA page_count").get(0).get(0));
                link.execute(List.of(Installer.sizeLimit(pages, site.limits().temporaryFileMegabytes())));
                return work.apply(link);
            } finally {
                link.close();
            }
        });
    }

    private void fill(Link link, Load load) {
        if (load.isSample()) {
            link.require(List.of(Command.trusted(
                    Command.Kind.COPY, link.database(), site.file(link.worker()).toString())));
            return;
        }
        List<Reply> replies = link.worker()
                .send(Lists.map(
                        Lists.plus(load.inserts(), load.firstBroken()), sql -> Command.trusted(link.database(), sql)));
        Reply last = Link.blameless(replies.get(replies.size() - 1));
        if (last.failed()) {
            throw new InvalidDatasetException(Errors.plain(last));
        }
        load.validate(last);
    }

    @Override
    public void close() {
        pool.forget(database -> database.startsWith(site.name()));
        SqliteEngine.delete(site.file());
    }
}
