package org.querymark.dataset.counterexample;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.EndSpaces;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.constraint.SandboxRunner;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.engine.Agreement;
import org.querymark.dataset.engine.SimulatedResult;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.generate.Candidates;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.dataset.solver.BoundedSolver;
import org.querymark.parse.Syntax;
import org.querymark.query.Query;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Expectation;
import org.querymark.sandbox.Judgement;
import org.querymark.sandbox.Outcome;

/** An answer and a model answer, compared in memory and on PostgreSQL. For one thread. */
public final class QueryPair {
    /** Each run that breaks a limit can cost the whole time limit, so an answer gets few of them. */
    private static final int MAX_BROKEN_LIMITS = 2;

    private static final Set<String> BY_POSITION = Set.of(
            "row_number", "ntile", "lag", "lead", "first_value", "last_value", "nth_value", "preceding", "following");

    /**
     * What the simulations say of a database.
     *
     * @param hasRows whether the model answer gives rows, as far as is known
     * @param novel whether it made either query do something new
     */
    record Screening(Prediction prediction, boolean hasRows, boolean novel) {}

    private final GeneratorContext context;
    private final TestedQuery model;
    private final TestedQuery answer;
    private final CompareOptions options;
    private final boolean endSpacesCount;
    private final @Nullable Simulation modelSimulation;
    private final @Nullable Simulation answerSimulation;

    /** Only {@link #screen} needs to know what the parts of the queries do, and pays for it. */
    private final @Nullable Simulation observedModel;

    private final @Nullable Simulation observedAnswer;
    private @Nullable Domains domains;
    private int brokenLimits;

    public QueryPair(GeneratorContext context, TestedQuery model, TestedQuery answer, CompareOptions options) {
        this.context = context;
        this.model = model;
        this.answer = answer;
        this.options = options;
        endSpacesCount = model.heedsEndSpaces();
        modelSimulation = model.simulation().orElse(null);
        answerSimulation = answer.simulation().orElse(null);
        observedModel = model.simulation().map(Simulation::observed).orElse(null);
        observedAnswer = answer.simulation().map(Simulation::observed).orElse(null);
    }

    Domains domains() {
        if (domains == null) {
            domains = context.domains(model, answer);
        }
        return domains;
    }

    Candidates candidates() {
        return context.candidates(domains(), model);
    }

    /** The work of the screenings so far. */
    long steps() {
        return (observedModel == null ? 0 : observedModel.steps())
                + (observedAnswer == null ? 0 : observedAnswer.steps());
    }

    TestedQuery answer() {
        return answer;
    }

    public boolean brokeLimit() {
        return brokenLimits > 0;
    }

    /** How much doubt the screenings so far leave. */
    Doubt doubt(int databasesWithRows, boolean complete) {
        return new Doubt(
                Doubt.unsharedConstants(model, answer, context.schema()),
                Doubt.unsharedTables(model, answer, context.schema()),
                observedAnswer == null || observedModel == null ? 0 : observedAnswer.untestedConditions(),
                databasesWithRows,
                observedModel != null && observedAnswer != null,
                complete && !brokeLimit());
    }

    /** Whether PostgreSQL will be asked no more, since runs have broken limits. */
    boolean isAbandoned() {
        return brokenLimits >= MAX_BROKEN_LIMITS;
    }

    Screening screen(MemoryDatabase database) {
        SimulatedResult expected = SimulatedResult.of(observedModel, database);
        Prediction prediction = prediction(expected, database, observedAnswer, Simulation.MAX_STEPS);
        boolean novel = observedModel != null && observedModel.sawSomethingNew();
        novel |= observedAnswer != null && observedAnswer.sawSomethingNew();
        return new Screening(
                prediction, expected.stop() != null || !expected.rows().isEmpty(), novel);
    }

    Prediction prediction(MemoryDatabase database) {
        return prediction(
                SimulatedResult.of(modelSimulation, database), database, answerSimulation, Simulation.MAX_STEPS);
    }

    /** TOO_LONG after few steps already. */
    Prediction quickPrediction(CachedDatabase cached) {
        return prediction(cached.expected(model), cached.database(), answerSimulation, Simulation.FEW_STEPS);
    }

    /** Whether the prediction is NO_EVIDENCE. It spares running the answer. */
    boolean isNoEvidence(MemoryDatabase database) {
        return isNoEvidence(SimulatedResult.of(modelSimulation, database), database);
    }

    private boolean isNoEvidence(SimulatedResult expected, MemoryDatabase database) {
        return !expected.settled()
                || expected.cutsTie()
                || (modelSimulation != null && modelSimulation.seemsEndless(expected, database));
    }

    private Prediction prediction(
            SimulatedResult expected, MemoryDatabase database, @Nullable Simulation ofAnswer, int maxSteps) {
        if (isNoEvidence(expected, database)) {
            return Prediction.NO_EVIDENCE;
        }
        SimulatedResult actual = SimulatedResult.of(ofAnswer, database, maxSteps);
        if (expected.stop() == SimulationStop.Reason.TOO_LONG || actual.stop() == SimulationStop.Reason.TOO_LONG) {
            return Prediction.TOO_LONG;
        }
        if (expected.stop() == SimulationStop.Reason.UNSUPPORTED
                || actual.stop() == SimulationStop.Reason.UNSUPPORTED) {
            return Prediction.UNKNOWN;
        }
        return switch (Agreement.of(asSeen(expected), asSeen(actual), options)) {
            case SAME -> Prediction.SAME;
            case BY_LUCK -> Prediction.BY_LUCK;
            case DIFFERENT -> Prediction.DIFFERENT;
        };
    }

    private SimulatedResult asSeen(SimulatedResult result) {
        return endSpacesCount ? result : result.withoutEndSpaces();
    }

    /**
     * The solver's candidate, if the queries compute something that chance is unlikely to bring onto a bound.
     *
     * @param example a database on which both give rows, to see which columns correspond
     */
    Optional<MemoryDatabase> solve(MemoryDatabase example) {
        Query expected = model.tree();
        Query actual = answer.tree();
        if (expected == null
                || actual == null
                || !(BoundedSolver.isNeededFor(expected) || BoundedSolver.isNeededFor(actual))) {
            return Optional.empty();
        }
        List<Integer> columns = Agreement.alignment(
                        asSeen(SimulatedResult.of(modelSimulation, example)),
                        asSeen(SimulatedResult.of(answerSimulation, example)),
                        options)
                .orElseGet(() -> IntStream.range(0, actual.width()).boxed().toList());
        return context.solver().separate(domains(), expected, actual, columns);
    }

    /** Whether a reader of the two results can see the difference. */
    boolean isVisible(ConfirmedDifference find) {
        return find.difference().kind() != Difference.Kind.UNSORTED
                && (endSpacesCount || !EndSpaces.explain(find.difference()));
    }

    Optional<ConfirmedDifference> judge(MemoryDatabase database) {
        return judge(database, context.sandbox().handle(database));
    }

    Optional<ConfirmedDifference> judge(MemoryDatabase database, Database handle) {
        return judgement(handle).flatMap(judgement -> find(database, judgement));
    }

    Optional<ConfirmedDifference> find(MemoryDatabase database, Judgement judgement) {
        return SandboxRunner.conclusive(judgement.difference())
                .filter(unused -> !dependsOnTies(database, judgement.expectation()))
                .map(difference -> new ConfirmedDifference(database, difference));
    }

    /**
     * Whether the model answer's rows are a matter of luck there, as those of {@code row_number} over a tie. Where the
     * simulation cannot say, the sign is that they change when the rows are stored the other way round.
     */
    private boolean dependsOnTies(MemoryDatabase database, Expectation expected) {
        if (database.equals(context.sample())
                || Syntax.of(context.schema()).tokens(model.sql()).stream()
                        .noneMatch(token -> token.isName() && BY_POSITION.contains(token.value()))) {
            return false;
        }
        SimulatedResult simulated = SimulatedResult.of(modelSimulation, database);
        return simulated.stop() == null
                ? !simulated.settled()
                : SandboxRunner.expect(context.sandbox().handle(database.reversed()), model.sql())
                        .flatMap(other -> expected.difference(
                                model.sql(),
                                other.outcome(),
                                CompareOptions.of(true).withIgnoresRowOrder(true)))
                        .filter(difference -> difference.kind() == Difference.Kind.ROWS)
                        .isPresent();
    }

    Optional<Judgement> judgement(Database handle) {
        Optional<Judgement> judgement =
                isAbandoned() ? Optional.empty() : SandboxRunner.judge(handle, model.sql(), answer.sql(), options);
        if (judgement.isPresent()
                && (judgement.get().outcome() instanceof Outcome.Stopped
                        || judgement.get().expectation().outcome() instanceof Outcome.Stopped)) {
            brokenLimits++;
        }
        return judgement;
    }
}
