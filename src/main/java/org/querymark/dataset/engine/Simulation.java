package org.querymark.dataset.engine;

import java.time.DateTimeException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.query.Aggregate;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Identities;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.query.Operation;
import org.querymark.query.Query;
import org.querymark.query.Trees;
import org.querymark.query.ViewScan;
import org.querymark.query.WindowCall;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;

/** A query made ready to run on databases in memory, thousands of times a second. For one thread. */
public final class Simulation {
    private static final List<Consumer<List<?>>> OTHER_TIE_BREAKERS =
            List.of(Collections::reverse, tied -> Collections.rotate(tied, -1), tied -> Collections.rotate(tied, -2));

    private static final Logger LOG = Logger.getLogger(Simulation.class.getName());
    public static final int MAX_STEPS = 100_000;

    /** Enough for most queries on most generated databases. */
    public static final int FEW_STEPS = 4_000;

    private static final int FEW_ROWS = 50;

    /** A step is one row. In a query of so many more parts it counts once more, as it may take that much longer. */
    private static final int PARTS_PER_STEP = 150;

    /** What all simulations of one query share. */
    private record Plan(
            Execution.Producer producer,
            int cursors,
            int weight,
            boolean recursive,
            boolean singlePrecision,
            List<Integer> conditions) {}

    private final Plan plan;
    private final @Nullable Coverage coverage;
    private long steps;

    private Simulation(Plan plan, @Nullable Coverage coverage) {
        this.plan = plan;
        this.coverage = coverage;
    }

    /** Nothing if the query shows SQL that only PostgreSQL can run. More of that may show once it runs. */
    public static Optional<Simulation> of(Query query, Schema schema) {
        try {
            QueryCompiler compiler = new QueryCompiler(schema);
            Execution.Producer producer = compiler.compile(schema.views().isEmpty() ? query : withoutViews(query));
            Plan plan = new Plan(
                    producer,
                    compiler.scope().cursors(),
                    1 + compiler.parts() / PARTS_PER_STEP,
                    compiler.metRecursion(),
                    compiler.metReal(),
                    compiler.conditionProbes());
            return Optional.of(new Simulation(plan, null));
        } catch (SimulationStop unsupported) {
            return Optional.empty();
        } catch (RuntimeException unforeseen) {
            LOG.log(Level.FINE, "A query could not be compiled for simulation", unforeseen);
            return Optional.empty();
        }
    }

    /** Another simulation of the same query, for this or another thread. */
    public Simulation anew() {
        return new Simulation(plan, null);
    }

    /** Like {@link #anew}, and it can tell when it {@link #sawSomethingNew}. That slows it down. */
    public Simulation observed() {
        return new Simulation(plan, new Coverage());
    }

    public boolean isRecursive() {
        return plan.recursive();
    }

    /** Whether the result shows a recursion that did not end, though the database is small. */
    public boolean seemsEndless(SimulatedResult result, MemoryDatabase database) {
        return isRecursive() && result.stop() == SimulationStop.Reason.TOO_LONG && database.rowCount() <= FEW_ROWS;
    }

    /** The value of an expression that reads at most one column, for one value of it; nothing if it has none here. */
    public static Optional<Datum> evaluate(Expression expression, Datum argument, Schema schema) {
        Expression ofArgument = (Expression) Trees.rewrite(
                expression, node -> node instanceof ColumnRef column ? new ColumnRef(0, 0, column.type()) : node);
        Execution run = new Execution(new MemoryDatabase(schema), 1, MAX_STEPS, null, tied -> {});
        run.current.set(0, List.of(argument));
        try {
            return Optional.of(new ScalarCompiler(new QueryCompiler(schema), null)
                    .compile(ofArgument)
                    .of(run));
        } catch (SimulationStop | ArithmeticException | DateTimeException noValue) {
            return Optional.empty();
        }
    }

    /** Whether the simulation has this function, operator or cast, whatever its operands are. */
    public static boolean knows(Expression expression) {
        try {
            if (expression instanceof FunctionCall call && !call.name().equals("coalesce")) {
                Builtins.named(call.name());
            } else if (expression instanceof Opaque opaque) {
                SpecialForms.compile(opaque, List.of());
            } else if (expression instanceof Operation operation) {
                return Arithmetic.OPERATORS.contains(operation.operator())
                        || operation.operator().matches("\\|\\||!?~\\*?");
            } else if (expression instanceof Aggregate call) {
                return Aggregates.knows(call.name());
            } else if (expression instanceof WindowCall call) {
                return WindowPlan.knows(call.name());
            }
            return !(expression instanceof Cast cast && cast.type().kind() == SqlType.Kind.OTHER);
        } catch (SimulationStop unsupported) {
            return false;
        }
    }

    /** Whether the expression holds no subquery, aggregate or window, as {@link #evaluate} needs. */
    public static boolean isPlain(Expression expression) {
        return !Trees.anyMatch(
                expression, node -> node instanceof Query || node instanceof Aggregate || node instanceof WindowCall);
    }

    /** The query with each view's definition in its place. */
    public static Query withoutViews(Query query) {
        return (Query) inline(query, Identities.after(query));
    }

    private static Node inline(Node tree, Identities identities) {
        return Trees.rewrite(
                tree,
                node -> node instanceof ViewScan view
                        ? new DerivedTable(
                                view.id(), (Query) inline(identities.copy(view.definition()), identities), view.alias())
                        : node);
    }

    /** A query that has to choose among tied rows is run in several ways, to see whether the choice matters. */
    public SimulatedResult run(MemoryDatabase database) {
        return run(database, MAX_STEPS);
    }

    /** Like {@link #run(MemoryDatabase)}, and TOO_LONG after so many steps at the latest. */
    public SimulatedResult run(MemoryDatabase database, long maxSteps) {
        Function<Consumer<List<?>>, Execution> start = tieBreaker -> new Execution(
                database, plan.cursors(), (int) Math.min(maxSteps, MAX_STEPS) / plan.weight(), coverage, tieBreaker);
        Execution forwards = start.apply(tied -> {});
        SimulatedResult result = finish(forwards);
        if (forwards.tookAnyRow && result.stop() == null) {
            return result.unsettled();
        }
        if (!forwards.metTie || result.stop() != null) {
            return result;
        }
        List<List<Datum>> rows = sorted(result.rows());
        boolean settled = OTHER_TIE_BREAKERS.stream()
                .map(tieBreaker -> finish(start.apply(tieBreaker)))
                .allMatch(other -> other.stop() == null && sorted(other.rows()).equals(rows));
        return settled ? result : result.unsettled();
    }

    private static List<List<Datum>> sorted(List<List<Datum>> rows) {
        return rows.stream().sorted(Datum::compare).toList();
    }

    private SimulatedResult finish(Execution run) {
        try {
            List<List<Datum>> rows = plan.producer().rows(run);
            return new SimulatedResult(rows, run.ranks, true, run.metTie, run.cutsTie, plan.singlePrecision(), null);
        } catch (SimulationStop stop) {
            return SimulatedResult.stopped(stop.reason());
        } catch (ArithmeticException | DateTimeException outOfRange) {
            return SimulatedResult.stopped(SimulationStop.Reason.ERROR);
        } catch (RuntimeException unforeseen) {
            // PostgreSQL can still judge the query, so a gap here must not cost a student the verdict.
            LOG.log(Level.FINE, "A query could not be simulated", unforeseen);
            return SimulatedResult.stopped(SimulationStop.Reason.UNSUPPORTED);
        } finally {
            steps += (long) plan.weight() * run.steps() + 1;
        }
    }

    /** Whether the runs since the last call showed some part of the query doing something new. */
    public boolean sawSomethingNew() {
        return coverage != null && coverage.takeGrowth();
    }

    /** The share of the query's conditions that have had at most one outcome in the observed runs so far. */
    public double untestedConditions() {
        Coverage seen = coverage;
        return seen == null || plan.conditions().isEmpty()
                ? 0
                : (double) plan.conditions().stream()
                                .filter(probe -> seen.outcomes(probe) < 2)
                                .count()
                        / plan.conditions().size();
    }

    /** The work done in all runs so far. */
    public long steps() {
        return steps;
    }
}
