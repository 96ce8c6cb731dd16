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

    /** What the schema's foreign keys do in a copy. */
    record ForeignKeys(boolean enforced, boolean deferred) {
        /** {@code reliedOn} counts those that the schema has kept of the ones that are declared. */
        static ForeignKeys of(Link link, int reliedOn) {
            List<String> declared = link.texts("""
                    SELECT count(*), coalesce(max(sql LIKE '%deferred%'), 0)
                    FROM sqlite_schema, pragma_foreign_key_list(name) WHERE type = 'table' AND seq = 0""").get(0);
            return new ForeignKeys(
                    Integer.parseInt(declared.get(0)) == reliedOn,
                    declared.get(1).equals("1"));
        }
    }

    /** The transaction has begun. */
    SqliteScratch(Copy copy, Link link, ForeignKeys keys, Consumer<Outcome> counter) {
        this.copy = copy;
        this.link = link;
        this.counter = counter;
        enforcesForeignKeys = keys.enforced();
        mayDefer = keys.deferred();
    }

    @Override
    public Scratch.Run run(List<String> statements, List<String> queries) {
        mayDefer |=
                statements.stream().anyMatch(sql -> sql.toLowerCase(Locale.ROOT).contains("deferred"));
        List<String> all = Lists.concat(statements, queries);
        List<Outcome.Result> results = new ArrayList<>();
        while (results.size() < all.size()) {
            // The last statement takes the queries with it. Each other one goes alone, since it may spend the answer's
            // time.
            int next = results.size();
            boolean last = next == statements.size() - 1;
            for (Outcome outcome : run(all.subList(next, next < statements.size() - 1 ? next + 1 : all.size()))) {
                if (last && results.size() == next && outcome instanceof Outcome.Result && leavesOrphan()) {
                    outcome = new Outcome.Failed(SqlError.at(-1, "23000", "FOREIGN KEY constraint failed"));
                }
                if (!(outcome instanceof Outcome.Result result)) {
                    latest = outcome;
                    broken = outcome instanceof Outcome.Stopped ? outcome : broken;
                    return new Scratch.Run(results, outcome);
                }
                results.add(result);
            }
        }
        return new Scratch.Run(results, null);
    }

    private List<Outcome> run(List<String> batch) {
        if (broken != null) {
            return List.of(broken);
        }
        TimeAllowance allowance = TimeAllowance.current();
        if (allowance != null) {
            allowance.requireRest();
        }
        long start = System.nanoTime();
        List<Outcome> outcomes = copy.run(batch);
        if (allowance != null) {
            allowance.spend(batch.subList(0, 1), Duration.ofNanos(System.nanoTime() - start));
        }
        outcomes.forEach(counter);
        return outcomes;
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
