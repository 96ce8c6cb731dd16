package org.querymark.dataset;

import java.time.DateTimeException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.querymark.query.DerivedTable;
import org.querymark.query.Identities;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Trees;
import org.querymark.query.ViewScan;
import org.querymark.schema.Schema;

/** A query made ready to run on databases in memory, thousands of times a second. For one thread. */
final class Simulation {
    private static final List<Consumer<List<?>>> OTHER_TIE_BREAKERS =
            List.of(Collections::reverse, tied -> Collections.rotate(tied, -1), tied -> Collections.rotate(tied, -2));

    private final Run.Producer plan;
    private final int sources;
    private final Coverage coverage = new Coverage();
    private long steps;

    private Simulation(Run.Producer plan, int sources) {
        this.plan = plan;
        this.sources = sources;
    }

    /** Nothing if the query uses SQL that only PostgreSQL can run. */
    static Optional<Simulation> of(Query query, Schema schema) {
        try {
            Query inlined = withoutViews(query);
            Simulation simulation = new Simulation(
                    new QueryCompiler(schema).compile(inlined),
                    Identities.after(inlined).next());
            // What is too much without any rows, such as a long generated series, will always be.
            SimulationStop.Reason stop = simulation.run(new Draft(schema)).stop();
            return stop == null || stop == SimulationStop.Reason.ERROR ? Optional.of(simulation) : Optional.empty();
        } catch (SimulationStop unsupported) {
            return Optional.empty();
        }
    }

    /** The query with each view's definition in its place. */
    static Query withoutViews(Query query) {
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
    Simulated run(Draft database) {
        Run forwards = new Run(database, sources, coverage, tied -> {});
        Simulated result = finish(forwards);
        if (!forwards.metTie || result.stop() != null) {
            return result;
        }
        List<List<Datum>> rows = sorted(result.rows());
        boolean settled = OTHER_TIE_BREAKERS.stream()
                .map(tieBreaker -> finish(new Run(database, sources, coverage, tieBreaker)))
                .allMatch(other -> other.stop() == null && sorted(other.rows()).equals(rows));
        return new Simulated(result.rows(), result.ranks(), settled, null);
    }

    private static List<List<Datum>> sorted(List<List<Datum>> rows) {
        return rows.stream().sorted(Datum::compare).toList();
    }

    private Simulated finish(Run run) {
        try {
            List<List<Datum>> rows = plan.rows(run);
            return new Simulated(rows, run.ranks, true, null);
        } catch (SimulationStop stop) {
            return Simulated.stopped(stop.reason());
        } catch (ArithmeticException | DateTimeException outOfRange) {
            return Simulated.stopped(SimulationStop.Reason.ERROR);
        } finally {
            steps += run.steps() + 1;
        }
    }

    /** Whether the runs since the last call showed some part of the query doing something new. */
    boolean sawSomethingNew() {
        return coverage.takeGrowth();
    }

    /** The work done in all runs so far. */
    long steps() {
        return steps;
    }
}
