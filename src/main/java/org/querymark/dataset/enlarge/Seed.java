package org.querymark.dataset.enlarge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.constraint.SandboxRunner;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.engine.SimulatedResult;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.generate.Candidates;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.generate.Shrinker;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.parse.Syntax;
import org.querymark.query.Node;

/**
 * A few rows that pass a model answer's joins and filters, though not its thresholds.
 *
 * @param passes whether another database passes them too
 * @param untested columns in conditions that {@code passes} does not test
 */
record Seed(MemoryDatabase rows, Predicate<MemoryDatabase> passes, Set<ColumnId> untested) {
    private static final int MAX_CANDIDATES = 200;
    private static final int MAX_CHOICES = 6;
    private static final int MAX_ROWS = 60;

    /** Gives up first the conditions that compute, and then all. {@code lineage} is null if the model answer has no tree. */
    static Optional<Seed> of(GeneratorContext context, Domains domains, TestedQuery model, @Nullable Lineage lineage) {
        Supplier<Optional<Seed>> anyRows = () -> first(least(context, domains, model, database -> true, null))
                .map(rows -> new Seed(rows, database -> true, withConstants(domains)));
        if (lineage == null) {
            return anyRows.get();
        }
        return relaxed(context, domains, lineage, node -> false)
                .or(() -> relaxed(context, domains, lineage, Computations::isComputation))
                .or(anyRows);
    }

    private static Set<ColumnId> withConstants(Domains domains) {
        return domains.groups().stream()
                .filter(group -> !group.hits().isEmpty())
                .flatMap(group -> group.members().stream())
                .collect(Collectors.toSet());
    }

    private static Optional<Seed> relaxed(
            GeneratorContext context, Domains domains, Lineage lineage, Predicate<Node> hard) {
        Relaxation relaxation = new Relaxation(lineage, hard);
        TestedQuery relaxed = new TestedQuery("", relaxation.query(), context.schema());
        Simulation simulation = relaxed.simulation().orElse(null);
        if (simulation == null) {
            return Optional.empty();
        }
        SimulatedResult onEmpty = simulation.run(new MemoryDatabase(context.schema()));
        Predicate<MemoryDatabase> passes = database -> {
            SimulatedResult result = simulation.anew().run(database);
            return result.stop() == null && !result.rows().equals(onEmpty.rows());
        };
        List<MemoryDatabase> choices = least(context, domains, relaxed, passes, simulation.observed());
        Optional<MemoryDatabase> best = relaxation.untested().isEmpty()
                ? Optional.empty()
                : passingInSandbox(choices, lineage, context.sandbox());
        return best.or(() -> first(choices)).map(rows -> new Seed(rows, passes, relaxation.untested()));
    }

    private static Optional<MemoryDatabase> passingInSandbox(
            List<MemoryDatabase> choices, Lineage lineage, SandboxRunner sandbox) {
        String sql = Syntax.of(lineage.schema()).print(Relaxation.lowered(lineage));
        return choices.stream()
                .filter(rows -> sandbox.affects(sandbox.handle(rows), sql))
                .findFirst();
    }

    private static Optional<MemoryDatabase> first(List<MemoryDatabase> choices) {
        return choices.stream().findFirst();
    }

    /** Small databases that pass, first those with a row in the most tables: an outer join would let a table stay empty. */
    private static List<MemoryDatabase> least(
            GeneratorContext context,
            Domains domains,
            TestedQuery query,
            Predicate<MemoryDatabase> passes,
            @Nullable Simulation guide) {
        ToLongFunction<MemoryDatabase> filled = database -> domains.named().stream()
                .filter(table -> !database.rows(table).isEmpty())
                .count();
        Candidates candidates = context.candidates(domains, query);
        List<MemoryDatabase> found = new ArrayList<>();
        for (int tried = 0; tried < MAX_CANDIDATES && found.size() < MAX_CHOICES && candidates.hasNext(); tried++) {
            MemoryDatabase candidate = candidates.next();
            long tables = filled.applyAsLong(candidate);
            if (tables == 0 || candidate.rowCount() > MAX_ROWS) {
                continue;
            }
            if (passes.test(candidate)) {
                Shrinker shrinker = new Shrinker(
                        context.constraints(),
                        smaller -> filled.applyAsLong(smaller) == tables
                                && !domains.hasCycle(smaller)
                                && passes.test(smaller));
                MemoryDatabase least = shrinker.removeRowsAndParents(candidate);
                found.add(shrinker.plainer(withSumsInOneRow(least, domains, shrinker, passes), domains));
            } else if (guide != null && guide.run(candidate).stop() == null && guide.sawSomethingNew()) {
                candidates.keep(candidate);
            }
        }
        found.sort(Comparator.<MemoryDatabase>comparingLong(rows -> -filled.applyAsLong(rows))
                .thenComparingInt(MemoryDatabase::rowCount));
        return found;
    }

    /** Where it takes several rows to reach a sum, copies of them would step over a count. One large value does as well. */
    private static MemoryDatabase withSumsInOneRow(
            MemoryDatabase rows, Domains domains, Shrinker shrinker, Predicate<MemoryDatabase> passes) {
        MemoryDatabase least = rows;
        for (int table : domains.vocabulary().mentions("sum") ? domains.named() : List.<Integer>of()) {
            for (ColumnId column : domains.mentioned(table)) {
                Optional<Datum> greatest = domains.group(column).near().stream()
                        .filter(value -> value instanceof Datum.Decimal && domains.admits(column, value))
                        .max(Comparator.naturalOrder());
                if (greatest.isPresent() && least.rows(table).size() > 1) {
                    MemoryDatabase raised = least.with(column, 0, greatest.get());
                    if (domains.constraints().holdIn(raised) && passes.test(raised)) {
                        MemoryDatabase fewer = shrinker.removeRowsAndParents(raised);
                        least = fewer.rowCount() < least.rowCount() ? fewer : least;
                    }
                }
            }
        }
        return least;
    }
}
