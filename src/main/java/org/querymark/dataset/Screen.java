package org.querymark.dataset;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import org.querymark.dataset.counterexample.CachedDatabase;
import org.querymark.dataset.engine.Agreement;
import org.querymark.dataset.engine.Discrepancy;
import org.querymark.dataset.engine.SimulatedResult;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.query.Query;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Difference;
import org.querymark.schema.Schema;

/** Runs queries in memory on some databases, to tell without PostgreSQL which are worth its time. For one thread. */
public final class Screen {
    /** What PostgreSQL would say if it accepts the query at all, from the best to the worst. */
    public enum Prospect {
        /** It agrees with one model answer on all the databases. */
        AGREES,
        /** Only PostgreSQL can tell. */
        UNKNOWN,
        /** It differs from each model answer on one of them. */
        DIFFERS
    }

    private record Turn(CachedDatabase cached, int maxSteps) {}

    private final Schema schema;
    private final List<TestedQuery> models;
    private final CompareOptions options;
    private final boolean endSpacesCount;
    private final List<CachedDatabase> databases;

    /** The edits of one answer tend to fail alike, so the database that showed the latest difference comes first. */
    private final Deque<CachedDatabase> byLatestUse;

    private long steps;

    Screen(
            Schema schema,
            List<TestedQuery> models,
            CompareOptions options,
            boolean endSpacesCount,
            List<CachedDatabase> databases) {
        this.schema = schema;
        this.models = models;
        this.options = options;
        this.endSpacesCount = endSpacesCount || models.stream().anyMatch(TestedQuery::heedsEndSpaces);
        this.databases = databases;
        this.byLatestUse = new ArrayDeque<>(databases);
    }

    /** The same databases, for running a query on PostgreSQL. */
    public List<Database> databases() {
        return databases.stream().map(CachedDatabase::handle).toList();
    }

    /** Whether a difference that PostgreSQL shows on one of them would count against a submitted answer. */
    public boolean heeds(Difference difference) {
        return endSpacesCount || !EndSpaces.explain(difference);
    }

    /** The work of running queries so far, without that of the model answers. */
    public long steps() {
        return steps;
    }

    private SimulatedResult asSeen(SimulatedResult result) {
        return endSpacesCount ? result : result.withoutEndSpaces();
    }

    /** The tree need not be a valid query. */
    public Prospect of(Query query) {
        Simulation simulation = Simulation.of(query, schema).orElse(null);
        if (simulation == null) {
            return Prospect.UNKNOWN;
        }
        Prospect[] byModel = new Prospect[models.size()];
        Arrays.fill(byModel, Prospect.AGREES);
        Queue<Turn> turns = new ArrayDeque<>();
        byLatestUse.forEach(cached -> turns.add(new Turn(cached, Simulation.FEW_STEPS)));
        while (!turns.isEmpty() && best(byModel) != Prospect.DIFFERS) {
            Turn turn = turns.remove();
            CachedDatabase cached = turn.cached();
            long before = simulation.steps();
            SimulatedResult actual = SimulatedResult.of(simulation, cached.database(), turn.maxSteps());
            if (turn.maxSteps() < Simulation.MAX_STEPS && simulation.steps() - before > turn.maxSteps()) {
                // Another database may show a difference for less.
                turns.add(new Turn(cached, Simulation.MAX_STEPS));
            } else {
                weigh(byModel, cached, actual, simulation.seemsEndless(actual, cached.database()));
            }
        }
        steps += simulation.steps();
        return best(byModel);
    }

    /**
     * How far the query's results are from those of the nearest model answer, summed over the databases.
     *
     * @param limit the sum is infinite if it would reach this, or if the query cannot be simulated
     */
    public double discrepancy(Query query, double limit) {
        Simulation simulation = Simulation.of(query, schema).orElse(null);
        if (simulation == null) {
            return Double.POSITIVE_INFINITY;
        }
        double[] byModel = new double[models.size()];
        double least = 0;
        for (CachedDatabase cached : databases) {
            SimulatedResult actual = SimulatedResult.of(simulation, cached.database(), Simulation.FEW_STEPS);
            for (int model = 0; model < byModel.length; model++) {
                byModel[model] += Discrepancy.of(asSeen(cached.expected(models.get(model))), asSeen(actual), options);
            }
            least = Arrays.stream(byModel).min().orElseThrow();
            if (least >= limit) {
                least = Double.POSITIVE_INFINITY;
                break;
            }
        }
        steps += simulation.steps();
        return least;
    }

    /** Whether the two queries can be simulated, give the same rows on all the databases, and give some. */
    public boolean sameResults(Query one, Query other) {
        Simulation first = Simulation.of(one, schema).orElse(null);
        Simulation second = Simulation.of(other, schema).orElse(null);
        boolean givesRows = false;
        for (CachedDatabase cached : databases) {
            SimulatedResult rows = SimulatedResult.of(first, cached.database());
            SimulatedResult others = SimulatedResult.of(second, cached.database());
            if (rows.stop() != null
                    || others.stop() != null
                    || Agreement.of(rows, others, options) == Agreement.DIFFERENT) {
                return false;
            }
            givesRows |= !rows.rows().isEmpty();
        }
        return givesRows;
    }

    private static Prospect best(Prospect[] byModel) {
        return Collections.min(Arrays.asList(byModel));
    }

    /** Lowers the prospect with each model answer to what this database shows. */
    private void weigh(Prospect[] byModel, CachedDatabase cached, SimulatedResult actual, boolean endless) {
        for (int model = 0; model < byModel.length; model++) {
            Prospect here = byModel[model] == Prospect.DIFFERS
                    ? Prospect.AGREES
                    : compare(cached, models.get(model), actual, endless);
            if (here.compareTo(byModel[model]) > 0) {
                byModel[model] = here;
            }
            if (here == Prospect.DIFFERS) {
                byLatestUse.remove(cached);
                byLatestUse.addFirst(cached);
            }
        }
    }

    private Prospect compare(CachedDatabase cached, TestedQuery model, SimulatedResult actual, boolean endless) {
        if (actual.stop() != null) {
            // Any other error says little, as PostgreSQL may never evaluate the part that raised it.
            boolean fails = endless || actual.stop() == SimulationStop.Reason.SEVERAL_ROWS;
            return fails && cached.isFaithfulTo(model) ? Prospect.DIFFERS : Prospect.UNKNOWN;
        }
        SimulatedResult expected = cached.expected(model);
        if (!expected.isEvidence()) {
            return cached.handle().expect(model.sql()).isEvidence() ? Prospect.UNKNOWN : Prospect.AGREES;
        }
        return switch (Agreement.of(asSeen(expected), asSeen(actual), options)) {
            case SAME -> Prospect.AGREES;
            case DIFFERENT -> cached.isFaithfulTo(model) ? Prospect.DIFFERS : Prospect.UNKNOWN;
            case BY_LUCK -> Prospect.UNKNOWN;
        };
    }
}
