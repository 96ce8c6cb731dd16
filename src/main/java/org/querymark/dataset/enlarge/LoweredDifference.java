package org.querymark.dataset.enlarge;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.engine.Agreement;
import org.querymark.dataset.engine.SimulatedResult;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.generate.Candidates;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.generate.Shrinker;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.dataset.solver.BoundedSolver;
import org.querymark.query.Query;
import org.querymark.sandbox.CompareOptions;
import org.querymark.support.Lists;

/**
 * Seeks a few rows on which two queries differ once both are content with one row where they demand many. Copies of such
 * rows show a mistake that hides behind {@code HAVING count(*) > 300}, such as a sum in the place of an average.
 */
final class LoweredDifference {
    private static final int MAX_CANDIDATES = 300;
    private static final int MAX_ROWS = 60;

    private LoweredDifference() {}

    static Optional<Seed> of(GeneratorContext context, Domains both, Lineage model, Lineage answer) {
        Query modelTree = Relaxation.withLowCounts(model);
        Query answerTree = Relaxation.withLowCounts(answer);
        TestedQuery lowered = new TestedQuery("", modelTree, context.schema());
        Simulation expected = lowered.simulation().map(Simulation::observed).orElse(null);
        Simulation actual = Simulation.of(answerTree, context.schema())
                .map(Simulation::observed)
                .orElse(null);
        if (expected == null || actual == null) {
            return Optional.empty();
        }
        Predicate<MemoryDatabase> differ = database -> !both.hasCycle(database)
                && differ(expected.run(database, Simulation.FEW_STEPS), actual.run(database, Simulation.FEW_STEPS));
        Shrinker shrinker = new Shrinker(context.constraints(), differ);
        return byChance(context.candidates(both, lowered), differ, List.of(expected, actual))
                .or(() -> bySolver(context, both, modelTree, answerTree).filter(differ))
                .map(rows -> new Seed(shrinker.plainer(shrinker.removeRowsAndParents(rows), both), differ, Set.of()));
    }

    private static Optional<MemoryDatabase> byChance(
            Candidates candidates, Predicate<MemoryDatabase> differ, List<Simulation> guides) {
        for (int tried = 0; tried < MAX_CANDIDATES && candidates.hasNext(); tried++) {
            MemoryDatabase candidate = candidates.next();
            if (candidate.rowCount() <= MAX_ROWS && differ.test(candidate)) {
                return Optional.of(candidate);
            }
            if (!Lists.filter(guides, Simulation::sawSomethingNew).isEmpty()) {
                candidates.keep(candidate);
            }
        }
        return Optional.empty();
    }

    private static Optional<MemoryDatabase> bySolver(
            GeneratorContext context, Domains both, Query model, Query answer) {
        return model.width() == answer.width()
                        && (BoundedSolver.isNeededFor(model) || BoundedSolver.isNeededFor(answer))
                ? context.solver()
                        .separate(
                                both,
                                model,
                                answer,
                                IntStream.range(0, model.width()).boxed().toList())
                : Optional.empty();
    }

    private static boolean differ(SimulatedResult expected, SimulatedResult actual) {
        return expected.isEvidence()
                && actual.stop() == null
                && Agreement.of(expected, actual, CompareOptions.DEFAULT) == Agreement.DIFFERENT;
    }
}
