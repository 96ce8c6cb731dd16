package org.querymark.edge;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.engine.SimulatedResult;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.edge.premise.Allowance;
import org.querymark.query.Query;
import org.querymark.support.Lazy;

/** Holds a query against a model answer in memory. For one thread. */
final class MemoryCheck {
    private final Model model;
    private final Query tree;
    private final Simulation simulation;
    private final Lazy<Set<Allowance>> offered;
    private final Lazy<Simulation> unrounded;
    private final Lazy<Simulation> numbered;
    private final Lazy<SimulatedResult> onEmpty;

    MemoryCheck(Model model, Query tree, Simulation simulation, Supplier<Set<Allowance>> offered) {
        this.model = model;
        this.tree = tree;
        this.simulation = simulation;
        this.offered = new Lazy<>(offered);
        this.unrounded = new Lazy<>(() -> variant(Readings.unrounded(tree)));
        this.numbered = new Lazy<>(() -> variant(Readings.numbered(tree)));
        this.onEmpty = new Lazy<>(() -> simulation.anew().run(model.empty().rows()));
    }

    private Simulation variant(Query changed) {
        return changed.equals(tree)
                ? simulation.anew()
                : Simulation.of(changed, model.schema()).orElseGet(simulation::anew);
    }

    /** Nothing if only PostgreSQL can tell. */
    Optional<Gap> gapOn(Example example, int maxSteps) {
        if (example.needsPostgres()) {
            return Optional.empty();
        }
        if (!example.expected().isEvidence()) {
            return Optional.of(Gap.NONE);
        }
        SimulatedResult actual = SimulatedResult.of(simulation, example.rows(), maxSteps);
        if (actual.stop() != null) {
            // Any other error says little, as PostgreSQL may never evaluate the part that raised it.
            boolean fails = actual.stop() == SimulationStop.Reason.SEVERAL_ROWS
                    || (maxSteps == Simulation.MAX_STEPS && simulation.seemsEndless(actual, example.rows()));
            return fails ? Optional.of(Gap.OPEN) : Optional.empty();
        }
        return Optional.of(
                model.agrees(example.expected(), actual, Set.of())
                        ? Gap.NONE
                        : Gap.of(offered.get(), allowances -> closes(allowances, example, actual)));
    }

    private boolean closes(Set<Allowance> allowances, Example example, SimulatedResult actual) {
        if (allowances.contains(Allowance.TIES)) {
            return meetsTie(example);
        }
        if (allowances.contains(Allowance.NOTHING_FOUND)) {
            return isSame(example.expected(), model.empty().expected()) && isSame(actual, onEmpty.get());
        }
        boolean exact = allowances.contains(Allowance.ROUNDING);
        SimulatedResult wanted = exact ? run(model.unrounded(), example) : example.expected();
        SimulatedResult given = exact ? SimulatedResult.of(unrounded.get(), example.rows()) : actual;
        return wanted.isEvidence() && given.stop() == null && model.agrees(wanted, given, allowances);
    }

    /** Whether either query has to choose among tied rows, or ranks them. */
    boolean meetsTie(Example example) {
        return SimulatedResult.of(numbered.get(), example.rows()).metTie()
                || run(model.numbered(), example).metTie();
    }

    private SimulatedResult run(TestedQuery ofModel, Example example) {
        return ofModel.equals(model.subject())
                ? example.expected()
                : SimulatedResult.of(ofModel.simulation().orElse(null), example.rows());
    }

    private static boolean isSame(SimulatedResult first, SimulatedResult second) {
        return second.stop() == null && first.rows().equals(second.rows());
    }
}
