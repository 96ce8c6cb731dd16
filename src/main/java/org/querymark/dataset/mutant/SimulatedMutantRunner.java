package org.querymark.dataset.mutant;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.querymark.dataset.engine.Agreement;
import org.querymark.dataset.engine.SimulatedResult;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.sandbox.CompareOptions;

/** Tries mutants in memory. */
final class SimulatedMutantRunner implements MutantRunner {
    private static final int MAX_ROUNDS = 1_200;
    private static final int PATIENCE = 300;
    private static final long MAX_STEPS = 6_000_000;
    private static final long STEPS_PER_MODEL_STEP = 4;
    private static final long SPARE_STEPS = 300;

    private final Simulation model;
    private final List<Optional<Simulation>> mutants;
    private final CompareOptions options;
    private int rounds;
    private int lastNovelty;
    private long mutantSteps;

    /** The mutant that was tried last: they take turns where not all can be tried. */
    private int turn;

    SimulatedMutantRunner(Simulation model, List<Mutants.Made> mutants, CompareOptions options) {
        this.model = model.observed();
        this.mutants = mutants.stream().map(made -> made.subject().simulation()).toList();
        this.options = options;
    }

    @Override
    public Optional<Round> run(MemoryDatabase database, BitSet which) {
        return run(database, which, Long.MAX_VALUE);
    }

    @Override
    public Optional<Round> probe(MemoryDatabase database, BitSet which) {
        rounds++;
        return run(database, which, MAX_STEPS / MAX_ROUNDS);
    }

    private Optional<Round> run(MemoryDatabase database, BitSet which, long budget) {
        long start = model.steps();
        SimulatedResult expected = model.run(database).withoutEndSpaces();
        boolean novel = model.sawSomethingNew();
        if (!expected.isEvidence()) {
            return Optional.empty();
        }
        // Mutants that never end must not use up the work that the others need.
        long allowed = SPARE_STEPS + STEPS_PER_MODEL_STEP * (model.steps() - start);
        BitSet killed = new BitSet();
        long spent = 0;
        for (int left = which.cardinality(); left > 0 && spent < budget; left--) {
            turn = which.nextSetBit(which.length() > turn + 1 ? turn + 1 : 0);
            Simulation mutant = mutants.get(turn).orElse(null);
            if (mutant != null) {
                long before = mutant.steps();
                SimulatedResult actual = mutant.run(database, allowed).withoutEndSpaces();
                killed.set(turn, Agreement.of(expected, actual, options) == Agreement.DIFFERENT);
                spent += mutant.steps() - before;
            }
        }
        mutantSteps += spent;
        lastNovelty = novel || !killed.isEmpty() ? rounds : lastNovelty;
        return Optional.of(new Round(killed, !expected.rows().isEmpty(), novel));
    }

    @Override
    public boolean isSpent() {
        return rounds >= MAX_ROUNDS || rounds - lastNovelty > PATIENCE || model.steps() + mutantSteps > MAX_STEPS;
    }
}
