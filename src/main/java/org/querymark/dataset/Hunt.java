package org.querymark.dataset;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Judgement;

/**
 * One search for a difference between an answer and a model answer. Simulation lets it look at hundreds of candidates
 * and send few to PostgreSQL; where the queries cannot be simulated, PostgreSQL looks at fewer itself.
 */
final class Hunt {
    private static final int MIN_CANDIDATES = 400;
    private static final int MAX_CANDIDATES = 2_500;

    /** The search goes on while it has seen something new within so many candidates. */
    private static final int PATIENCE = 250;

    private static final long MAX_STEPS = 3_000_000;
    private static final int MAX_ON_POSTGRES = 150;
    private static final int MAX_BY_LUCK = 12;
    private static final int MAX_FALSE_ALARMS = 20;

    /** Candidates that PostgreSQL sees even though the simulation finds nothing, in case the simulation is wrong. */
    private static final int SPOT_CHECKS = 4;

    private final Workshop workshop;
    private final Trial trial;
    private final List<CounterexampleSearch.Stored> stored;
    private final List<Draft> richest = new ArrayList<>();
    private final Set<List<Integer>> shapes = new HashSet<>();
    private int onPostgres;
    private int byLuck;
    private int falseAlarms;
    private Trial.@Nullable Find invisible;

    Hunt(Workshop workshop, Trial trial, List<CounterexampleSearch.Stored> stored) {
        this.workshop = workshop;
        this.trial = trial;
        this.stored = stored;
    }

    Optional<Trial.Find> run() {
        return amongStored(true)
                .or(this::amongAimed)
                .or(() -> amongStored(false))
                .or(() -> trial.solve(
                                richest.isEmpty() ? new Draft(workshop.schema()) : richest.get(richest.size() - 1))
                        .filter(draft -> trial.screen(draft).usable())
                        .flatMap(this::confirm))
                .or(() -> first(
                        richest.subList(Math.max(0, richest.size() - SPOT_CHECKS), richest.size()), this::confirm))
                .or(() -> trial.screen(workshop.sample()).usable()
                        ? visible(trial.judge(
                                workshop.sample(), workshop.referee().sample()))
                        : Optional.empty())
                .or(() -> Optional.ofNullable(invisible));
    }

    private static <T> Optional<Trial.Find> first(List<T> items, Function<T, Optional<Trial.Find>> test) {
        return items.stream().map(test).filter(Optional::isPresent).findFirst().flatMap(found -> found);
    }

    /** First those that the simulation suspects or cannot judge; the others only when all else has shown nothing. */
    private Optional<Trial.Find> amongStored(boolean suspected) {
        return first(stored, dataset -> {
            Trial.Screening screening = trial.screen(dataset.draft());
            return screening.usable() && suspected == (screening.agreement() != Agreement.SAME)
                    ? visible(trial.judge(dataset.draft(), dataset.handle()))
                    : Optional.empty();
        });
    }

    private Optional<Trial.Find> amongAimed() {
        Candidates candidates = workshop.candidates(trial.stock());
        stored.stream()
                .map(CounterexampleSearch.Stored::draft)
                .filter(candidates::canVary)
                .forEach(candidates::keep);
        int lastNovelty = 0;
        for (int tried = 0; candidates.hasNext() && !isSpent(tried); tried++) {
            Draft draft = candidates.next();
            Trial.Screening screening = trial.screen(draft);
            if (screening.novel()) {
                candidates.keep(draft);
                lastNovelty = tried;
            }
            Optional<Trial.Find> found = screening.usable() ? examine(draft, screening, candidates) : Optional.empty();
            if (found.isPresent() || (onPostgres == 0 && tried >= MIN_CANDIDATES && tried - lastNovelty > PATIENCE)) {
                return found;
            }
        }
        return Optional.empty();
    }

    private boolean isSpent(int tried) {
        return tried >= MAX_CANDIDATES || trial.steps() >= MAX_STEPS || onPostgres >= MAX_ON_POSTGRES;
    }

    private Optional<Trial.Find> examine(Draft draft, Trial.Screening screening, Candidates candidates) {
        Agreement agreement = screening.agreement();
        if (agreement == null || falseAlarms >= MAX_FALSE_ALARMS) {
            boolean worthIt = screening.novel() || screening.hasRows() || onPostgres % 4 == 0;
            return worthIt ? onPostgresAlone(draft, candidates) : Optional.empty();
        }
        if (agreement == Agreement.DIFFERENT) {
            falseAlarms++;
            return confirm(draft);
        }
        if (agreement == Agreement.BY_LUCK && byLuck++ < MAX_BY_LUCK) {
            return confirm(draft).or(() -> confirm(draft.reversed()));
        }
        if (screening.hasRows() && (screening.novel() || richest.size() < SPOT_CHECKS)) {
            richest.add(draft);
        }
        return Optional.empty();
    }

    /** Without a simulation, the shape of the result is the only sign that a candidate got somewhere new. */
    private Optional<Trial.Find> onPostgresAlone(Draft draft, Candidates candidates) {
        onPostgres++;
        Optional<Judgement> judgement = trial.judgement(workshop.referee().handle(draft));
        if (judgement.isPresent() && shapes.add(ResultShape.of(judgement.get().outcome()))) {
            candidates.keep(draft);
        }
        return visible(judgement
                .flatMap(found -> Referee.conclusive(found.difference()))
                .map(difference -> new Trial.Find(draft, difference)));
    }

    private Optional<Trial.Find> confirm(Draft draft) {
        return visible(trial.judge(draft));
    }

    /** A difference that a reader cannot see is kept in case no better one turns up. */
    private Optional<Trial.Find> visible(Optional<Trial.Find> found) {
        if (found.isEmpty() || found.get().isVisible()) {
            return found;
        }
        invisible = invisible == null ? found.get() : invisible;
        return trial.judge(found.get().draft().reversed()).filter(Trial.Find::isVisible);
    }
}
