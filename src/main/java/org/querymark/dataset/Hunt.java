package org.querymark.dataset;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
    private final List<Specimen> stored;
    private final Map<Forecast, List<Specimen>> byForecast = new EnumMap<>(Forecast.class);
    private final List<Draft> richest = new ArrayList<>();
    private final List<Draft> tooLong = new ArrayList<>();
    private final Set<List<Integer>> shapes = new HashSet<>();
    private int onPostgres;
    private int byLuck;
    private int falseAlarms;
    private @Nullable Find unsorted;

    Hunt(Workshop workshop, Trial trial, List<Specimen> stored) {
        this.workshop = workshop;
        this.trial = trial;
        this.stored = stored;
    }

    /** The likely and cheap come first, and last what may cost the whole time limit. */
    Optional<Find> run() {
        for (Specimen specimen : stored) {
            byForecast
                    .computeIfAbsent(trial.screen(specimen.draft()).forecast(), unused -> new ArrayList<>())
                    .add(specimen);
        }
        // A difference that shows whatever the plan is better evidence than one that luck brings out.
        return amongStored(Forecast.DIFFERENT)
                .or(() -> amongStored(Forecast.UNKNOWN))
                .or(() -> amongStored(Forecast.BY_LUCK))
                .or(this::amongAimed)
                .or(() -> amongStored(Forecast.SAME))
                .or(this::bySolver)
                .or(() -> first(
                        richest.subList(Math.max(0, richest.size() - SPOT_CHECKS), richest.size()), this::confirm))
                .or(this::inSample)
                .or(() -> amongStored(Forecast.TOO_LONG))
                .or(() -> first(tooLong, this::confirm))
                .or(() -> Optional.ofNullable(unsorted));
    }

    private static <T> Optional<Find> first(List<T> items, Function<T, Optional<Find>> test) {
        return items.stream().map(test).filter(Optional::isPresent).findFirst().flatMap(found -> found);
    }

    private Optional<Find> amongStored(Forecast forecast) {
        return first(
                byForecast.getOrDefault(forecast, List.of()),
                specimen -> visible(trial.judge(specimen.draft(), specimen.handle())));
    }

    private Optional<Find> amongAimed() {
        Candidates candidates = trial.candidates();
        stored.stream().map(Specimen::draft).filter(candidates::canVary).forEach(candidates::keep);
        int lastNovelty = 0;
        for (int tried = 0; candidates.hasNext() && !isSpent(tried, lastNovelty); tried++) {
            Draft draft = candidates.next();
            Trial.Screening screening = trial.screen(draft);
            if (screening.novel() && screening.forecast() != Forecast.TOO_LONG) {
                candidates.keep(draft);
                lastNovelty = tried;
            }
            Optional<Find> found = examine(draft, screening, candidates);
            if (found.isPresent()) {
                return found;
            }
        }
        return first(candidates.retimedWitnesses(), this::ifForecastDifferent);
    }

    private Optional<Find> ifForecastDifferent(Draft draft) {
        boolean mayTry = trial.steps() < MAX_STEPS && falseAlarms < MAX_FALSE_ALARMS;
        if (!mayTry || trial.screen(draft).forecast() != Forecast.DIFFERENT) {
            return Optional.empty();
        }
        falseAlarms++;
        return confirm(draft);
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
        Forecast forecast = screening.forecast();
        boolean distrusted =
                falseAlarms >= MAX_FALSE_ALARMS && forecast != Forecast.UNFAIR && forecast != Forecast.TOO_LONG;
        if (forecast == Forecast.UNKNOWN || distrusted) {
            boolean worthIt = screening.novel() || screening.hasRows() || onPostgres % 4 == 0;
            return worthIt ? onPostgresAlone(draft, candidates) : Optional.empty();
        }
        if (forecast == Forecast.DIFFERENT) {
            falseAlarms++;
            return confirm(draft);
        }
        if (forecast == Forecast.BY_LUCK && byLuck++ < MAX_BY_LUCK) {
            return confirm(draft).or(() -> confirm(draft.reversed()));
        }
        if (forecast == Forecast.TOO_LONG) {
            tooLong.add(draft);
        } else if (forecast == Forecast.SAME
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
                .filter(draft -> !trial.isUnfair(draft))
                .flatMap(this::confirm);
    }

    /** Whatever differs on the rows that students see counts, even if it is hard to see. */
    private Optional<Find> inSample() {
        Draft sample = workshop.sample();
        return sample.rowCount() == 0 || trial.isUnfair(sample)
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
