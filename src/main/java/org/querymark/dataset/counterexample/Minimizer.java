package org.querymark.dataset.counterexample;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.querymark.dataset.Evidence;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.generate.Candidates;
import org.querymark.dataset.generate.Fallible;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.generate.Shrinker;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.OutOfTimeException;

/** Turns a database that shows a difference into a small counterexample with ordinary values. For one thread. */
public final class Minimizer {
    /** A counterexample with more than one row a table, and this many more, is worth a search for a smaller one. */
    private static final int SPARE_ROWS = 2;

    private static final int MAX_CANDIDATES = 60;
    private static final int MAX_ALTERNATIVES = 5;

    /** Shrinking in the sandbox may load so many rows, and the database so many times over, unless it has come down to few. */
    private static final long MAX_LOADED_ROWS = 8_000;

    private static final long MAX_RELOADS = 10;
    private static final int FEW_ROWS = 80;

    private final GeneratorContext context;
    private final QueryPair pair;
    private final DatabaseCache cache;

    public Minimizer(GeneratorContext context, QueryPair pair, DatabaseCache cache) {
        this.context = context;
        this.pair = pair;
        this.cache = cache;
    }

    /** The usual case, in which PostgreSQL sees only the end: a stored dataset that shows a difference in memory. */
    public Optional<Evidence> ofStored(ModelData model) {
        return cache.stored().stream()
                .filter(cached -> pair.quickPrediction(cached) == Prediction.DIFFERENT)
                .findFirst()
                .flatMap(cached -> confirmed(inMemory(cached.database(), model.domains())));
    }

    /**
     * Shrinks in memory if PostgreSQL then confirms the result, and else step by step on PostgreSQL, for as long as the
     * answer has time.
     */
    public Evidence of(ConfirmedDifference found) {
        Deque<ConfirmedDifference> steps = new ArrayDeque<>(List.of(found));
        try {
            return Fallible.find("the shrinking of a counterexample", () -> Optional.of(shrunk(found, steps)))
                    .orElseGet(() -> latest(steps));
        } catch (OutOfTimeException tooSlow) {
            return latest(steps);
        }
    }

    private Evidence shrunk(ConfirmedDifference found, Deque<ConfirmedDifference> steps) {
        Optional<Evidence> quick = switch (pair.prediction(found.database())) {
            case DIFFERENT -> confirmed(inMemory(found.database(), pair.domains()));
            case BY_LUCK -> byLuck(found.database());
            default -> Optional.empty();
        };
        return quick.orElseGet(() -> inSandbox(steps));
    }

    private Optional<Evidence> confirmed(MemoryDatabase database) {
        Dataset rows = database.toDataset();
        return pair.judge(database, cache.of(rows).handle())
                .filter(pair::isVisible)
                .map(find -> new Evidence(rows, find.difference()));
    }

    private MemoryDatabase inMemory(MemoryDatabase found, Domains domains) {
        Predicate<MemoryDatabase> differs = database -> pair.prediction(database) == Prediction.DIFFERENT;
        Shrinker shrinker = shrinker(found, domains, differs);
        MemoryDatabase smallest = shrinker.removeRowsAndParents(found);
        if (isLarge(smallest)) {
            Candidates candidates = pair.candidates();
            candidates.keep(smallest);
            for (int tried = 0, alternatives = 0;
                    isLarge(smallest) && tried < MAX_CANDIDATES && alternatives < MAX_ALTERNATIVES;
                    tried++) {
                MemoryDatabase candidate = candidates.next();
                if (differs.test(candidate)) {
                    alternatives++;
                    MemoryDatabase alternative = shrinker.removeRowsAndParents(candidate);
                    smallest = alternative.rowCount() < smallest.rowCount() ? alternative : smallest;
                }
            }
        }
        return shrinker.removeRows(shrinker.plainer(smallest, domains));
    }

    /** A cycle would often save rows, but only the instructor's own data may bring one. */
    private Shrinker shrinker(MemoryDatabase found, Domains domains, Predicate<MemoryDatabase> shows) {
        return new Shrinker(
                context.constraints(),
                domains.hasCycle(found) ? shows : database -> !domains.hasCycle(database) && shows.test(database));
    }

    private static boolean isLarge(MemoryDatabase database) {
        return IntStream.range(0, database.tableCount())
                        .map(table -> Math.max(0, database.rows(table).size() - 1))
                        .sum()
                > SPARE_ROWS;
    }

    /** The fewest rows on which the answer leaves a choice open, stored either way round. */
    private Optional<Evidence> byLuck(MemoryDatabase found) {
        Set<Prediction> telling = EnumSet.of(Prediction.BY_LUCK, Prediction.DIFFERENT);
        Shrinker shrinker = shrinker(found, pair.domains(), database -> telling.contains(pair.prediction(database)));
        MemoryDatabase least =
                shrinker.removeRows(shrinker.plainer(shrinker.removeRowsAndParents(found), pair.domains()));
        return confirmed(least).or(() -> confirmed(least.reversed()));
    }

    /** Each step must leave a difference as clear as the one that was found. */
    private Evidence inSandbox(Deque<ConfirmedDifference> steps) {
        ConfirmedDifference found = steps.element();
        boolean visible = pair.isVisible(found);
        long[] rowsLeft = {MAX_LOADED_ROWS + MAX_RELOADS * found.database().rowCount()};
        Shrinker shrinker = shrinker(found.database(), pair.domains(), database -> {
            rowsLeft[0] -= database.rowCount();
            Optional<ConfirmedDifference> still =
                    (rowsLeft[0] < 0 && database.rowCount() > FEW_ROWS) || pair.isNoEvidence(database)
                            ? Optional.empty()
                            : pair.judge(database).filter(find -> pair.isVisible(find) || !visible);
            still.ifPresent(steps::push);
            return still.isPresent();
        });
        shrinker.removeRows(shrinker.plainer(shrinker.removeRowsAndParents(found.database()), pair.domains()));
        return latest(steps);
    }

    private static Evidence latest(Deque<ConfirmedDifference> steps) {
        return new Evidence(
                steps.element().database().toDataset(), steps.element().difference());
    }
}
