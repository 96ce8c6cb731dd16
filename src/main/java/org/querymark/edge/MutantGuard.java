package org.querymark.edge;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.querymark.dataset.Mistake;
import org.querymark.dataset.Mutant;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.mutant.Mutants;
import org.querymark.edge.premise.Allowance;
import org.querymark.edge.premise.Premise;
import org.querymark.edge.premise.PremiseSet;
import org.querymark.query.Aggregate;
import org.querymark.query.Literal;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * Tells whether databases that honour some premises still kill the model answer's mutants. Where they do not, the
 * premises hide a real fault, and excuse nothing. Thread-safe.
 */
final class MutantGuard {
    private static final int PATIENCE = 120;

    /** One premise seldom spoils a dataset by chance. */
    private static final int PATIENCE_WITH_ONE = 30;

    private static final int MAX_ON_POSTGRES = 40;

    /** Mutants of these kinds are edge cases themselves. */
    private static final Set<Mistake> EXEMPT = EnumSet.of(
            Mistake.NULLS,
            Mistake.DUPLICATES,
            Mistake.JOIN_KIND,
            Mistake.EXTRA_JOIN,
            Mistake.EXTRA_CONDITION,
            Mistake.EMPTY_TABLE);

    /**
     * What some databases did to some mutants.
     *
     * @param killers the databases that killed any
     */
    record Score(List<Example> killers, List<Mutants.Made> survivors) {}

    private final Model model;
    private final StoredData stored;

    private final List<Mutants.Made> mutants;

    MutantGuard(Model model, Precautions precautions, StoredData stored) {
        this.model = model;

        this.stored = stored;

        List<Mutants.Made> all = Stream.concat(Mutants.of(model.subject(), model.schema()).stream(), trivial())
                .filter(made -> !EXEMPT.contains(made.mutant().mistake()))
                .filter(made -> made.subject().tree() == null
                        || !precautions.areAllThatChanged(made.subject().tree()))
                .toList();
        List<Mutants.Made> unkilled =
                play(all, stored.examples().stream(), Set.of()).survivors();
        this.mutants = Lists.filter(all, made -> !unkilled.contains(made));
    }

    /** Premises must not leave the model answer without rows, or with nothing to count. */
    private Stream<Mutants.Made> trivial() {
        Stream<Query> uncounted = Trees.find(model.tree(), Aggregate.class).stream()
                .filter(call -> call.name().equals("count"))
                .map(call -> (Query) Trees.replace(model.tree(), call, Literal.of(1)));
        return Stream.concat(Stream.of(Select.of(List.of(), List.of(), List.of(Literal.FALSE))), uncounted)
                .map(model::subject)
                .map(query -> new Mutants.Made(new Mutant(Mistake.AGGREGATE, "a constant result", query.sql()), query));
    }

    /** Those that the stored datasets kill. */
    List<Mutants.Made> mutants() {
        return mutants;
    }

    /** Whether the premise is meant to make mutants of this kind harmless. */
    private static boolean tolerates(Premise premise, Mistake mutation) {
        Set<Mistake> harmless = switch (premise.kind()) {
            case NAMESAKES, REPEATED_IDS, REPEATED_ROWS -> Set.of(Mistake.GROUPING, Mistake.SUBQUERY, Mistake.ORDER);
            case TIES -> Set.of(Mistake.ORDER);
            case NULLS, ORPHANS, EMPTY_TABLE -> Set.of(Mistake.MISSING_JOIN);
            case UNUSUAL_NUMBERS, MISSED_CASE -> Set.of(Mistake.COMPARISON);
            case UNUSUAL_TEXT -> Set.of(Mistake.COMPARISON, Mistake.LIKE);
            case DISAGREEING_COLUMNS -> Set.of(Mistake.COMPARISON, Mistake.MISSING_CONDITION, Mistake.GROUPING);
            default -> Set.of();
        };
        return harmless.contains(mutation);
    }

    /** Whether these mutants still die under the premise, unless it is meant to make them harmless. */
    boolean allows(Premise premise, List<Mutants.Made> among) {
        PremiseSet alone = PremiseSet.EMPTY.with(premise);
        boolean changesNothing = premise.rule() != Allowance.REPEATS
                && stored.examples().stream().allMatch(example -> alone.holdsIn(example.rows()));
        return changesNothing
                || killers(among, alone, stored.bentAndVaried(alone, PATIENCE_WITH_ONE))
                        .isPresent();
    }

    /**
     * Databases that honour the premises and kill the mutants that must die; nothing if one survives.
     *
     * @param usable which databases may be used
     */
    Optional<List<Example>> killers(PremiseSet premises, Predicate<Example> usable) {
        return killers(
                mutants, premises, stored.bentAndVaried(premises, PATIENCE).filter(usable));
    }

    private Optional<List<Example>> killers(List<Mutants.Made> among, PremiseSet premises, Stream<Example> examples) {
        List<Mutants.Made> due = Lists.filter(
                among,
                made -> premises.members().stream()
                        .noneMatch(premise -> tolerates(premise, made.mutant().mistake())));
        Score score = play(due, examples, premises.allowances());
        return score.survivors().isEmpty() ? Optional.of(score.killers()) : Optional.empty();
    }

    /** Of the allowances only that of repeats can save a mutant. */
    Score play(List<Mutants.Made> among, Stream<Example> examples, Set<Allowance> allowances) {
        Set<Allowance> allowed = allowances.contains(Allowance.REPEATS) ? Set.of(Allowance.REPEATS) : Set.of();
        List<Mutants.Made> alive = new ArrayList<>(among);
        List<Example> killers = new ArrayList<>();
        if (!alive.isEmpty()) {
            // The stream makes its databases one by one, and no more once the mutants are dead.
            AtomicInteger onPostgres = new AtomicInteger();
            boolean unused = examples.anyMatch(example -> {
                if (alive.removeIf(made -> kills(example, made.subject(), allowed))) {
                    killers.add(example);
                }
                return alive.isEmpty() || (example.needsPostgres() && onPostgres.incrementAndGet() == MAX_ON_POSTGRES);
            });
        }
        return new Score(killers, alive);
    }

    private boolean kills(Example example, TestedQuery mutant, Set<Allowance> allowed) {
        if (example.needsPostgres()) {
            PostgresCheck check = new PostgresCheck(model, mutant, allowed);
            return !check.gapOn(example.handle().get()).isClosedBy(allowed) || check.isSpent();
        }
        Query tree = mutant.tree();
        return tree != null
                && mutant.simulation()
                        .flatMap(simulation -> new MemoryCheck(model, tree, simulation, () -> allowed)
                                .gapOn(example, Simulation.FEW_STEPS))
                        .filter(gap -> !gap.isClosedBy(allowed))
                        .isPresent();
    }
}
