package org.querymark.dataset.mutant;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.querymark.dataset.TestSet;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.generate.Fallible;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Dataset;

/** Generates candidates until all mutants are killed or the budget is used up, and keeps a few that kill them all. */
public final class TestSetBuilder {
    /** Further model answers are mostly accepted ones, and the search aimed at each answer covers them. */
    private static final int MAX_MODELS = 5;

    /** So many candidates face every mutant, to give the choice some that kill many at once. */
    private static final int FULL_ROUNDS_IN_MEMORY = 16;

    private static final int FULL_ROUNDS_IN_SANDBOX = 2;

    private static final int MAX_SEARCHED = 60;

    private record Survivor(Mutants.Made mutant, TestedQuery model) {}

    private final GeneratorContext context;
    private final CompareOptions options;
    private final List<MemoryDatabase> chosen = new ArrayList<>();
    private final IdentityHashMap<MemoryDatabase, Integer> kills = new IdentityHashMap<>();
    private final List<Survivor> survivors = new ArrayList<>();

    public TestSetBuilder(GeneratorContext context, CompareOptions options) {
        this.context = context;
        this.options = options;
    }

    /** Generates the datasets, the most lethal first. Call it once. */
    public List<Dataset> build(List<TestedQuery> models) {
        models.stream().limit(MAX_MODELS).forEach(model -> Fallible.run("the making of datasets", () -> cover(model)));
        List<MemoryDatabase> ordered = new ArrayList<>(chosen);
        ordered.sort(Comparator.comparing(database -> -kills.getOrDefault(database, 0)));
        if (ordered.stream().noneMatch(database -> database.rowCount() == 0)) {
            ordered.add(new MemoryDatabase(context.schema()));
        }
        return ordered.stream().map(MemoryDatabase::toDataset).toList();
    }

    /**
     * How the mutants fare. Grading does not need to know, and it takes a proof or a search for each that the datasets miss.
     *
     * @param refuted whether the search that an answer meets finds a difference
     */
    public TestSet report(List<Dataset> datasets, Predicate<TestedQuery> refuted) {
        Equivalence equivalence = new Equivalence(context.schema(), options);
        List<Mutants.Made> open = survivors.stream()
                .filter(each -> !equivalence.isProved(each.mutant().subject(), each.model()))
                .map(Survivor::mutant)
                .toList();
        List<Mutants.Made> caught = open.stream()
                .limit(MAX_SEARCHED)
                .filter(made -> refuted.test(made.subject()))
                .toList();
        return new TestSet(
                datasets,
                kills.values().stream().mapToInt(Integer::intValue).sum() + caught.size(),
                survivors.size() - open.size(),
                open.stream()
                        .filter(made -> !caught.contains(made))
                        .map(Mutants.Made::mutant)
                        .toList());
    }

    private void cover(TestedQuery model) {
        context.domains(model).vocabulary().tables().forEach(context.fallbackRows()::requireFillable);
        List<Mutants.Made> mutants = Mutants.of(model, context.schema());
        SandboxMutantRunner inSandbox = new SandboxMutantRunner(context.sandbox(), model, mutants, options);
        BitSet alive = new BitSet();
        alive.set(0, mutants.size());
        List.copyOf(chosen).forEach(database -> confirm(inSandbox, database, alive, alive));
        Optional<Simulation> simulation = model.simulation();
        if (simulation.isPresent()) {
            MutantRunner memory = new SimulatedMutantRunner(simulation.get(), mutants, options);
            Fallible.run(
                    "the making of datasets in memory",
                    () -> choose(
                            new KillSearch(context, memory, model, alive).run(FULL_ROUNDS_IN_MEMORY),
                            inSandbox,
                            alive));
        }
        // A function that the simulation lacks may show only once it runs.
        if (simulation.isEmpty() || chosen.isEmpty()) {
            choose(new KillSearch(context, inSandbox, model, alive).run(FULL_ROUNDS_IN_SANDBOX), inSandbox, alive);
        }
        List.copyOf(chosen).forEach(database -> confirm(inSandbox, database, alive, alive));
        alive.stream().forEach(position -> survivors.add(new Survivor(mutants.get(position), model)));
    }

    /** Takes whichever entry kills the most surviving mutants, until none kills any. */
    private void choose(List<KillSearch.Entry> pool, SandboxMutantRunner inSandbox, BitSet alive) {
        List<KillSearch.Entry> left = new ArrayList<>(pool);
        while (!left.isEmpty()) {
            KillSearch.Entry best = Collections.max(
                    left,
                    Comparator.<KillSearch.Entry>comparingInt(
                                    entry -> killedBy(entry, alive).cardinality())
                            .thenComparingInt(entry -> -entry.database().rowCount()));
            left.remove(best);
            if (killedBy(best, alive).isEmpty() && !chosen.isEmpty()) {
                return;
            }
            Optional<MutantRunner.Round> round = confirm(inSandbox, best.database(), killedBy(best, alive), alive);
            if (round.isPresent() && (chosen.isEmpty() || !round.get().killed().isEmpty())) {
                chosen.add(best.database());
            }
        }
    }

    private static BitSet killedBy(KillSearch.Entry entry, BitSet alive) {
        BitSet killedBy = (BitSet) entry.killed().clone();
        killedBy.and(alive);
        return killedBy;
    }

    private Optional<MutantRunner.Round> confirm(
            SandboxMutantRunner inSandbox, MemoryDatabase database, BitSet mutants, BitSet alive) {
        Optional<MutantRunner.Round> round = inSandbox.run(database, mutants);
        round.ifPresent(played -> {
            kills.merge(database, played.killed().cardinality(), Integer::sum);
            alive.andNot(played.killed());
        });
        alive.andNot(inSandbox.dropped());
        return round;
    }
}
