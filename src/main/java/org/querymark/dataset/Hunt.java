package org.querymark.dataset;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Judgement;

/**
 * One search for a difference between an answer and a model answer. Simulation lets it look at hundreds of candidates
 * and send few to PostgreSQL; where the queries cannot be simulated, PostgreSQL looks at fewer itself.
 */
final class Hunt {
    private static final int MAX_CANDIDATES = 2_500;

    /** After the last candidate that showed something new come so many more, and half as many as came before it. */
    private static final int PATIENCE = 200;

    private static final long MAX_STEPS = 2_000_000;
    private static final int MAX_ON_POSTGRES = 150;
    private static final int MAX_BY_LUCK = 12;
    private static final int MAX_FALSE_ALARMS = 20;

    /** Candidates that PostgreSQL sees even though the simulation finds nothing, in case the simulation is wrong. */
    private static final int SPOT_CHECKS = 3;

    private final Workshop workshop;
    private final Trial trial;
    private final List<CounterexampleSearch.Stored> stored;
    private final List<Draft> richest = new ArrayList<>();
    private final List<Draft> tooLong = new ArrayList<>();
    private final Set<List<Integer>> shapes = new HashSet<>();
    private int onPostgres;
    private int byLuck;
    private int falseAlarms;
    private @Nullable Find unsorted;

    Hunt(Workshop workshop, Trial trial, List<CounterexampleSearch.Stored> stored) {
        this.workshop = workshop;
        this.trial = trial;
        this.stored = stored;
    }

    /** The likely and cheap come first, and last what may cost the whole time limit. */
    Optional<Find> run() {
        return amongStored(EnumSet.of(Trial.Forecast.DIFFERENT, Trial.Forecast.BY_LUCK, Trial.Forecast.UNKNOWN))
                .or(this::amongAimed)
                .or(() -> amongStored(EnumSet.of(Trial.Forecast.SAME)))
                .or(this::bySolver)
                .or(() -> first(
                        richest.subList(Math.max(0, richest.size() - SPOT_CHECKS), richest.size()), this::confirm))
                .or(this::inSample)
                .or(() -> amongStored(EnumSet.of(Trial.Forecast.TOO_LONG)))
                .or(() -> first(tooLong, this::confirm))
                .or(() -> Optional.ofNullable(unsorted));
    }

    private static <T> Optional<Find> first(List<T> items, Function<T, Optional<Find>> test) {
        return items.stream().map(test).filter(Optional::isPresent).findFirst().flatMap(found -> found);
    }

    private Optional<Find> amongStored(Set<Trial.Forecast> forecasts) {
        return first(
                stored,
                dataset -> forecasts.contains(trial.screen(dataset.draft()).forecast())
                        ? visible(trial.judge(dataset.draft(), dataset.handle()))
                        : Optional.empty());
    }

    private Optional<Find> amongAimed() {
        Candidates candidates = trial.candidates();
        stored.stream()
                .map(CounterexampleSearch.Stored::draft)
                .filter(candidates::canVary)
                .forEach(candidates::keep);
        int lastNovelty = 0;
        for (int tried = 0; candidates.hasNext() && !isSpent(tried, lastNovelty); tried++) {
            Draft draft = candidates.next();
            Trial.Screening screening = trial.screen(draft);
            if (screening.novel() && screening.forecast() != Trial.Forecast.TOO_LONG) {
                candidates.keep(draft);
                lastNovelty = tried;
            }
            Optional<Find> found = examine(draft, screening, candidates);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private boolean isSpent(int tried, int lastNovelty) {
        boolean settled = onPostgres == 0 && tried - lastNovelty > PATIENCE + lastNovelty / 2;
        return settled
                || tried >= MAX_CANDIDATES
                || trial.steps() >= MAX_STEPS
                || onPostgres >= MAX_ON_POSTGRES
                || trial.isAbandoned();
    }

    private Optional<Find> examine(Draft draft, Trial.Screening screening, Candidates candidates) {
        Trial.Forecast forecast = screening.forecast();
        boolean distrusted = falseAlarms >= MAX_FALSE_ALARMS
                && forecast != Trial.Forecast.UNFAIR
                && forecast != Trial.Forecast.TOO_LONG;
        if (forecast == Trial.Forecast.UNKNOWN || distrusted) {
            boolean worthIt = screening.novel() || screening.hasRows() || onPostgres % 4 == 0;
            return worthIt ? onPostgresAlone(draft, candidates) : Optional.empty();
        }
        if (forecast == Trial.Forecast.DIFFERENT) {
            falseAlarms++;
            return confirm(draft);
        }
        if (forecast == Trial.Forecast.BY_LUCK && byLuck++ < MAX_BY_LUCK) {
            return confirm(draft).or(() -> confirm(draft.reversed()));
        }
        if (forecast == Trial.Forecast.TOO_LONG) {
            tooLong.add(draft);
        } else if (forecast == Trial.Forecast.SAME
                && screening.hasRows()
                && (screening.novel() || richest.size() < SPOT_CHECKS)) {
            richest.add(draft);
        }
        return Optional.empty();
    }

    /** Without a simulation, the shape of the result is the only sign that a candidate got somewhere new. */
    private Optional<Find> onPostgresAlone(Draft draft, Candidates candidates) {
        onPostgres++;
        Optional<Judgement> judgement = trial.judgement(workshop.referee().handle(draft));
        if (judgement.isPresent() && shapes.add(ResultShape.of(judgement.get().outcome()))) {
            candidates.keep(draft);
        }
        return visible(judgement.flatMap(found -> Trial.find(draft, found)));
    }

    private Optional<Find> bySolver() {
        return trial.solve(richest.isEmpty() ? new Draft(workshop.schema()) : richest.get(richest.size() - 1))
                .filter(draft -> trial.screen(draft).forecast() != Trial.Forecast.UNFAIR)
                .flatMap(this::confirm);
    }

    /** Whatever differs on the rows that students see counts, even if it is hard to see. */
    private Optional<Find> inSample() {
        Draft sample = workshop.sample();
        return sample.rowCount() == 0 || trial.screen(sample).forecast() == Trial.Forecast.UNFAIR
                ? Optional.empty()
                : trial.judge(sample, workshop.referee().sample());
    }

    private Optional<Find> confirm(Draft draft) {
        return visible(trial.judge(draft));
    }

    /** An answer that is in order only by luck is wrong too, but a database that shows the wrong order is better. */
    private Optional<Find> visible(Optional<Find> found) {
        if (found.isPresent() && found.get().difference().kind() == Difference.Kind.UNSORTED) {
            unsorted = unsorted == null ? found.get() : unsorted;
            return trial.judge(found.get().draft().reversed()).filter(trial::isVisible);
        }
        return found.filter(trial::isVisible);
    }
}
