package org.querymark.sqlite.sandbox;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Scratch;
import org.querymark.sandbox.SqlError;
import org.querymark.sandbox.session.TimeAllowance;
import org.querymark.schema.TableDefinition;
import org.querymark.support.Lists;

/** One transaction on a copy in a worker's memory. It is never committed. */
final class SqliteScratch implements Scratch {
    private final Copy copy;
    private final Link link;
    private final Consumer<Outcome> counter;
    private final boolean enforcesForeignKeys;
    private boolean mayDefer;
    private @Nullable Outcome latest;
    private @Nullable Outcome broken;

    /** {@code reliedOn} counts the foreign keys that the schema has kept of those that are declared. */
    SqliteScratch(Copy copy, Link link, int reliedOn, Consumer<Outcome> counter) {
        this.copy = copy;
        this.link = link;
        this.counter = counter;
        List<String> declared = link.texts("""
                SELECT count(*), coalesce(max(sql LIKE '%deferred%'), 0)
                FROM sqlite_schema, pragma_foreign_key_list(name) WHERE type = 'table' AND seq = 0""").get(0);
        enforcesForeignKeys = Integer.parseInt(declared.get(0)) == reliedOn;
        mayDefer = declared.get(1).equals("1");
        link.execute(List.of("PRAGMA foreign_keys = " + enforcesForeignKeys, "BEGIN"));
    }

    @Override
    public Scratch.Run run(List<String> statements, List<String> queries) {
        TimeAllowance allowance = TimeAllowance.current();
        List<Outcome.Result> results = new ArrayList<>();
        for (String sql : Lists.concat(statements, queries)) {
            if (allowance != null) {
                allowance.requireRest();
            }
            long start = System.nanoTime();
            Outcome outcome = broken != null ? broken : run(sql);
            if (allowance != null) {
                allowance.spend(List.of(sql), Duration.ofNanos(System.nanoTime() - start));
            }
            if (outcome instanceof Outcome.Result && results.size() == statements.size() - 1 && leavesOrphan()) {
                outcome = new Outcome.Failed(SqlError.at(-1, "23000", "FOREIGN KEY constraint failed"));
            }
            if (!(outcome instanceof Outcome.Result result)) {
                latest = outcome;
                broken = outcome instanceof Outcome.Stopped ? outcome : broken;
                return new Scratch.Run(results, outcome);
            }
            results.add(result);
        }
        return new Scratch.Run(results, null);
    }

    private Outcome run(String sql) {
        mayDefer |= sql.toLowerCase(Locale.ROOT).contains("deferred");
        Outcome outcome = copy.run(sql);
        counter.accept(outcome);
        return outcome;
    }

    private boolean leavesOrphan() {
        return enforcesForeignKeys
                && mayDefer
                && !link.attempt("SELECT 1 FROM pragma_foreign_key_check LIMIT 1")
                        .rows()
                        .isEmpty();
    }

    @Override
    public List<TableDefinition> tables() {
        return new DefinitionReader(link).read();
    }

    @Override
    public void save() {
        if (broken == null) {
            link.execute(List.of("SAVEPOINT mark"));
        }
    }

    /** A conflict can have ended the whole transaction, by OR ROLLBACK. */
    @Override
    public void restore() {
        if (broken == null && link.attempt("ROLLBACK TO mark").failed()) {
            broken = latest;
        }
    }
}
