package org.querymark.dataset;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Query;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Judgement;
import org.querymark.sandbox.Outcome;

/** One answer held against one model answer, in memory and on PostgreSQL. For one thread. */
final class Trial {
    /** Each run that breaks a limit can cost the whole time limit, so an answer gets few of them. */
    private static final int MAX_BROKEN_LIMITS = 2;

    /**
     * What the simulations say of a draft.
     *
     * @param hasRows whether the model answer gives rows, as far as is known
     * @param novel whether it made either query do something new
     */
    record Screening(Forecast forecast, boolean hasRows, boolean novel) {}

    private final Workshop workshop;
    private final Subject model;
    private final Subject answer;
    private final boolean columnOrderCounts;
    private final boolean endSpacesCount;
    private final @Nullable Simulation modelSimulation;
    private final @Nullable Simulation answerSimulation;

    /** Only {@link #screen} needs to know what the parts of the queries do, and pays for it. */
    private final @Nullable Simulation observedModel;

    private final @Nullable Simulation observedAnswer;
    private @Nullable Stock stock;
    private int brokenLimits;

    Trial(Workshop workshop, Subject model, Subject answer, boolean columnOrderCounts) {
        this.workshop = workshop;
        this.model = model;
        this.answer = answer;
        this.columnOrderCounts = columnOrderCounts;
        endSpacesCount = model.heedsEndSpaces();
        modelSimulation = model.simulation().orElse(null);
        answerSimulation = answer.simulation().orElse(null);
        observedModel = model.simulation().map(Simulation::observed).orElse(null);
        observedAnswer = answer.simulation().map(Simulation::observed).orElse(null);
    }

    Stock stock() {
        if (stock == null) {
            stock = workshop.stock(model, answer);
        }
        return stock;
    }

    Candidates candidates() {
        return workshop.candidates(stock(), model);
    }

    /** The work of the screenings so far. */
    long steps() {
        return (observedModel == null ? 0 : observedModel.steps())
                + (observedAnswer == null ? 0 : observedAnswer.steps());
    }

    /** Whether PostgreSQL will be asked no more, since runs have broken limits. */
    boolean isAbandoned() {
        return brokenLimits >= MAX_BROKEN_LIMITS;
    }

    Screening screen(Draft draft) {
        Simulated expected = Simulated.of(observedModel, draft);
        Forecast forecast = forecast(expected, draft, observedAnswer, Simulation.MAX_STEPS);
        boolean novel = observedModel != null && observedModel.sawSomethingNew();
        novel |= observedAnswer != null && observedAnswer.sawSomethingNew();
        return new Screening(
                forecast, expected.stop() != null || !expected.rows().isEmpty(), novel);
    }

    Forecast forecast(Draft draft) {
        return forecast(Simulated.of(modelSimulation, draft), draft, answerSimulation, Simulation.MAX_STEPS);
    }

    /** TOO_LONG after few steps already. */
    Forecast glance(Specimen specimen) {
        return forecast(specimen.expected(model), specimen.draft(), answerSimulation, Simulation.FEW_STEPS);
    }

    /** Whether the forecast is UNFAIR. It spares running the answer. */
    boolean isUnfair(Draft draft) {
        return isUnfair(Simulated.of(modelSimulation, draft), draft);
    }

    private boolean isUnfair(Simulated expected, Draft draft) {
        return !expected.settled() || (modelSimulation != null && modelSimulation.seemsEndless(expected, draft));
    }

    private Forecast forecast(Simulated expected, Draft draft, @Nullable Simulation ofAnswer, int maxSteps) {
        if (isUnfair(expected, draft)) {
            return Forecast.UNFAIR;
        }
        Simulated actual = Simulated.of(ofAnswer, draft, maxSteps);
        if (expected.stop() == SimulationStop.Reason.TOO_LONG || actual.stop() == SimulationStop.Reason.TOO_LONG) {
            return Forecast.TOO_LONG;
        }
        if (expected.stop() == SimulationStop.Reason.UNSUPPORTED
                || actual.stop() == SimulationStop.Reason.UNSUPPORTED) {
            return Forecast.UNKNOWN;
        }
        return switch (Agreement.of(asSeen(expected), asSeen(actual), columnOrderCounts)) {
            case SAME -> Forecast.SAME;
            case BY_LUCK -> Forecast.BY_LUCK;
            case DIFFERENT -> Forecast.DIFFERENT;
        };
    }

    private Simulated asSeen(Simulated result) {
        return endSpacesCount ? result : result.withoutEndSpaces();
    }

    /**
     * The solver's candidate, if the queries compute something that chance is unlikely to bring onto a bound.
     *
     * @param example a draft on which both give rows, to see which columns correspond
     */
    Optional<Draft> solve(Draft example) {
        Query expected = model.tree();
        Query actual = answer.tree();
        if (expected == null
                || actual == null
                || !(BoundedSolver.isNeededFor(expected) || BoundedSolver.isNeededFor(actual))) {
            return Optional.empty();
        }
        List<Integer> columns = Agreement.alignment(
                        asSeen(Simulated.of(modelSimulation, example)),
                        asSeen(Simulated.of(answerSimulation, example)),
                        columnOrderCounts)
                .orElseGet(() -> IntStream.range(0, actual.width()).boxed().toList());
        return workshop.solver().separate(stock(), expected, actual, columns);
    }

    /** Whether a reader of the two results can see the difference. */
    boolean isVisible(Find find) {
        return find.difference().kind() != Difference.Kind.UNSORTED
                && (endSpacesCount || !EndSpaces.explain(find.difference()));
    }

    Optional<Find> judge(Draft draft) {
        return judge(draft, workshop.referee().handle(draft));
    }

    Optional<Find> judge(Draft draft, Database handle) {
        return judgement(handle).flatMap(judgement -> find(draft, judgement));
    }

    static Optional<Find> find(Draft draft, Judgement judgement) {
        return Referee.conclusive(judgement.difference()).map(difference -> new Find(draft, difference));
    }

    Optional<Judgement> judgement(Database handle) {
        Optional<Judgement> judgement =
                isAbandoned() ? Optional.empty() : Referee.judge(handle, model.sql(), answer.sql(), columnOrderCounts);
        if (judgement.isPresent()
                && (judgement.get().outcome() instanceof Outcome.Stopped
                        || judgement.get().expectation().outcome() instanceof Outcome.Stopped)) {
            brokenLimits++;
        }
        return judgement;
    }
}
