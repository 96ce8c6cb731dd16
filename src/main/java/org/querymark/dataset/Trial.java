package org.querymark.dataset;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Query;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Judgement;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Rows;

/** One answer held against one model answer, in memory and on PostgreSQL. For one thread. */
final class Trial {
    /** Each run that breaks a limit can cost the whole time limit, so an answer gets few of them. */
    private static final int MAX_BROKEN_LIMITS = 2;

    private static final int MAX_ROWS_TO_SIMULATE = 400;

    /** A difference that PostgreSQL has confirmed. */
    record Find(Draft draft, Difference difference) {
        /** Whether a reader of the two results can see it. */
        boolean isVisible() {
            Rows actual = difference.actual();
            boolean onlySpaces = difference.kind() == Difference.Kind.ROWS
                    && actual != null
                    && trimmed(actual).equals(trimmed(difference.expected()));
            return difference.kind() != Difference.Kind.UNSORTED && !onlySpaces;
        }

        private static List<String> trimmed(Rows rows) {
            return rows.values().stream()
                    .map(row -> row.stream()
                            .map(value -> value == null ? "\0" : value.stripTrailing())
                            .collect(Collectors.joining("\1")))
                    .sorted()
                    .toList();
        }
    }

    /**
     * What the simulations say of a draft.
     *
     * @param agreement null if they cannot say
     * @param usable false if the draft is no evidence, or either query would run too long on it
     * @param hasRows whether the model answer gives rows, as far as is known
     * @param novel whether it made either query do something new
     */
    record Screening(@Nullable Agreement agreement, boolean usable, boolean hasRows, boolean novel) {}

    private final Workshop workshop;
    private final Subject model;
    private final Subject answer;
    private final boolean columnOrderCounts;
    private final @Nullable Simulation modelSimulation;
    private final @Nullable Simulation answerSimulation;
    private @Nullable Stock stock;
    private int brokenLimits;

    Trial(Workshop workshop, Subject model, Subject answer, boolean columnOrderCounts) {
        this.workshop = workshop;
        this.model = model;
        this.answer = answer;
        this.columnOrderCounts = columnOrderCounts;
        modelSimulation = model.simulation(workshop.schema()).orElse(null);
        answerSimulation = answer.simulation(workshop.schema()).orElse(null);
    }

    Stock stock() {
        if (stock == null) {
            stock = workshop.stock(model, answer);
        }
        return stock;
    }

    long steps() {
        return (modelSimulation == null ? 0 : modelSimulation.steps())
                + (answerSimulation == null ? 0 : answerSimulation.steps());
    }

    Screening screen(Draft draft) {
        if (draft.rowCount() > MAX_ROWS_TO_SIMULATE) {
            return new Screening(null, true, true, false);
        }
        Simulated expected = simulate(modelSimulation, draft);
        Simulated actual = simulate(answerSimulation, draft);
        boolean novel = modelSimulation != null && modelSimulation.sawSomethingNew();
        novel |= answerSimulation != null && answerSimulation.sawSomethingNew();
        boolean modelKnown = expected.stop() != SimulationStop.Reason.UNSUPPORTED;
        boolean answerKnown = actual.stop() != SimulationStop.Reason.UNSUPPORTED;
        return new Screening(
                modelKnown && answerKnown ? Agreement.of(expected, actual, columnOrderCounts) : null,
                (!modelKnown || expected.isEvidence()) && actual.stop() != SimulationStop.Reason.TOO_LONG,
                !modelKnown || !expected.rows().isEmpty(),
                novel);
    }

    private static Simulated simulate(@Nullable Simulation simulation, Draft draft) {
        return simulation == null ? Simulated.stopped(SimulationStop.Reason.UNSUPPORTED) : simulation.run(draft);
    }

    /** The solver's candidate, if the queries compute something that chance is unlikely to bring onto a bound. */
    Optional<Draft> solve(Draft example) {
        Query expected = model.tree();
        Query actual = answer.tree();
        if (expected == null
                || actual == null
                || !(BoundedSolver.isNeededFor(expected) || BoundedSolver.isNeededFor(actual))) {
            return Optional.empty();
        }
        Simulated modelRows = simulate(modelSimulation, example);
        Simulated answerRows = simulate(answerSimulation, example);
        Optional<List<Integer>> columns =
                modelRows.rows().isEmpty() || answerRows.rows().isEmpty()
                        ? Optional.empty()
                        : Agreement.alignment(modelRows, answerRows, columnOrderCounts);
        return workshop.solver()
                .separate(
                        stock(),
                        expected,
                        actual,
                        columns.orElseGet(
                                () -> IntStream.range(0, actual.width()).boxed().toList()));
    }

    Optional<Find> judge(Draft draft) {
        return judge(draft, workshop.referee().handle(draft));
    }

    Optional<Find> judge(Draft draft, Database handle) {
        return judgement(handle)
                .flatMap(judgement -> Referee.conclusive(judgement.difference()))
                .map(difference -> new Find(draft, difference));
    }

    Optional<Judgement> judgement(Database handle) {
        if (brokenLimits >= MAX_BROKEN_LIMITS) {
            return Optional.empty();
        }
        Optional<Judgement> judgement = Referee.judge(handle, model.sql(), answer.sql(), columnOrderCounts);
        if (judgement
                .filter(found -> found.outcome() instanceof Outcome.Stopped
                        || found.expectation().outcome() instanceof Outcome.Stopped)
                .isPresent()) {
            brokenLimits++;
        }
        return judgement;
    }

    /** Shrinks in memory as far as PostgreSQL then confirms, and lets PostgreSQL say that no further row can go. */
    Evidence shrink(Find found) {
        Find least = found;
        Predicate<Draft> differsInMemory = draft -> screen(draft).agreement() == Agreement.DIFFERENT;
        boolean simulated = differsInMemory.test(found.draft());
        if (simulated) {
            Shrinker inMemory = new Shrinker(workshop.constraints(), differsInMemory);
            Draft smaller = inMemory.plainer(inMemory.removeRowsAndParents(found.draft()), stock());
            Optional<Find> confirmed = judge(smaller).filter(Find::isVisible);
            simulated = confirmed.isPresent();
            least = confirmed.orElse(found);
        }
        Find[] latest = {least};
        Shrinker onPostgres = new Shrinker(workshop.constraints(), draft -> {
            Optional<Find> still = screen(draft).usable()
                    ? judge(draft).filter(find -> find.isVisible() || !found.isVisible())
                    : Optional.empty();
            still.ifPresent(find -> latest[0] = find);
            return still.isPresent();
        });
        if (simulated) {
            onPostgres.removeRows(least.draft());
        } else {
            onPostgres.removeRows(onPostgres.plainer(onPostgres.removeRowsAndParents(least.draft()), stock()));
        }
        return new Evidence(latest[0].draft().toDataset(), latest[0].difference());
    }
}
