package org.querymark.dataset;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.OutOfTimeException;

/** Makes a counterexample that a student can read, of a database that shows a difference. For one thread. */
final class Reduction {
    /** A find with more rows than so many beyond one for each of its tables is worth some search for a smaller one. */
    private static final int SPARE_ROWS = 2;

    private static final int RIVAL_CANDIDATES = 60;
    private static final int MAX_RIVALS = 5;

    private final Workshop workshop;
    private final Trial trial;
    private final Specimens specimens;

    Reduction(Workshop workshop, Trial trial, Specimens specimens) {
        this.workshop = workshop;
        this.trial = trial;
        this.specimens = specimens;
    }

    /**
     * The usual case, in which PostgreSQL sees only the end: a stored dataset that shows a difference in memory.
     *
     * @param stock the model answer's, from which the stored datasets were drawn
     */
    Optional<Evidence> ofStored(Lazy<Stock> stock) {
        return specimens.stored().stream()
                .filter(specimen -> trial.glance(specimen) == Forecast.DIFFERENT)
                .findFirst()
                .flatMap(specimen -> confirmed(inMemory(specimen.draft(), stock.get())));
    }

    /**
     * Shrinks in memory if PostgreSQL then confirms the result, and else step by step on PostgreSQL, for as long as the
     * answer has time.
     */
    Evidence of(Find found) {
        Deque<Find> steps = new ArrayDeque<>(List.of(found));
        try {
            Optional<Evidence> quick = switch (trial.forecast(found.draft())) {
                case DIFFERENT -> confirmed(inMemory(found.draft(), trial.stock()));
                case BY_LUCK -> byLuck(found.draft());
                default -> Optional.empty();
            };
            return quick.orElseGet(() -> onPostgres(steps));
        } catch (OutOfTimeException tooSlow) {
            return latest(steps);
        }
    }

    private Optional<Evidence> confirmed(Draft draft) {
        Dataset rows = draft.toDataset();
        return trial.judge(draft, specimens.of(rows).handle())
                .filter(trial::isVisible)
                .map(find -> new Evidence(rows, find.difference()));
    }

    private Draft inMemory(Draft found, Stock stock) {
        Predicate<Draft> differs = draft -> trial.forecast(draft) == Forecast.DIFFERENT;
        Shrinker shrinker = shrinker(found, stock, differs);
        Draft smallest = shrinker.removeRowsAndParents(found);
        if (isLarge(smallest)) {
            Candidates candidates = trial.candidates();
            candidates.keep(smallest);
            for (int tried = 0, rivals = 0;
                    isLarge(smallest) && tried < RIVAL_CANDIDATES && rivals < MAX_RIVALS;
                    tried++) {
                Draft candidate = candidates.next();
                if (differs.test(candidate)) {
                    rivals++;
                    Draft rival = shrinker.removeRowsAndParents(candidate);
                    smallest = rival.rowCount() < smallest.rowCount() ? rival : smallest;
                }
            }
        }
        return shrinker.removeRows(shrinker.plainer(smallest, stock));
    }

    /** A cycle would often save rows, but only the instructor's own data may bring one. */
    private Shrinker shrinker(Draft found, Stock stock, Predicate<Draft> shows) {
        return new Shrinker(
                workshop.constraints(),
                stock.hasCycle(found) ? shows : draft -> !stock.hasCycle(draft) && shows.test(draft));
    }

    private static boolean isLarge(Draft draft) {
        return IntStream.range(0, draft.tableCount())
                        .map(table -> Math.max(0, draft.rows(table).size() - 1))
                        .sum()
                > SPARE_ROWS;
    }

    /** The fewest rows on which the answer leaves a choice open, stored either way round. */
    private Optional<Evidence> byLuck(Draft found) {
        Set<Forecast> telling = EnumSet.of(Forecast.BY_LUCK, Forecast.DIFFERENT);
        Shrinker shrinker = shrinker(found, trial.stock(), draft -> telling.contains(trial.forecast(draft)));
        Draft least = shrinker.removeRows(shrinker.plainer(shrinker.removeRowsAndParents(found), trial.stock()));
        return confirmed(least).or(() -> confirmed(least.reversed()));
    }

    /** Each step must leave a difference as clear as the one that was found. */
    private Evidence onPostgres(Deque<Find> steps) {
        Find found = steps.element();
        boolean visible = trial.isVisible(found);
        Shrinker shrinker = shrinker(found.draft(), trial.stock(), draft -> {
            Optional<Find> still = trial.isUnfair(draft)
                    ? Optional.empty()
                    : trial.judge(draft).filter(find -> trial.isVisible(find) || !visible);
            still.ifPresent(steps::push);
            return still.isPresent();
        });
        shrinker.removeRows(shrinker.plainer(shrinker.removeRowsAndParents(found.draft()), trial.stock()));
        return latest(steps);
    }

    private static Evidence latest(Deque<Find> steps) {
        return new Evidence(steps.element().draft().toDataset(), steps.element().difference());
    }
}
