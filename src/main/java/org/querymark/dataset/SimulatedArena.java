package org.querymark.dataset;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Tries mutants in memory. */
final class SimulatedArena implements Arena {
    private static final int MAX_ROUNDS = 1_200;
    private static final int PATIENCE = 300;
    private static final long MAX_STEPS = 6_000_000;
    private static final long STEPS_PER_MODEL_STEP = 4;
    private static final long SPARE_STEPS = 300;

    private final Simulation model;
    private final List<Optional<Simulation>> mutants;
    private final boolean columnOrderCounts;
    private int rounds;
    private int lastNovelty;
    private long mutantSteps;

    /** The mutant that was tried last: they take turns where not all can be tried. */
    private int turn;

    SimulatedArena(Simulation model, List<Mutants.Made> mutants, boolean columnOrderCounts) {
        this.model = model.observed();
        this.mutants = mutants.stream().map(made -> made.subject().simulation()).toList();
        this.columnOrderCounts = columnOrderCounts;
    }

    @Override
    public Optional<Round> play(Draft draft, BitSet which) {
        return play(draft, which, Long.MAX_VALUE);
    }

    @Override
    public Optional<Round> probe(Draft draft, BitSet which) {
        rounds++;
        return play(draft, which, MAX_STEPS / MAX_ROUNDS);
    }

    private Optional<Round> play(Draft draft, BitSet which, long budget) {
        long start = model.steps();
        Simulated expected = model.run(draft).withoutEndSpaces();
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
                Simulated actual = mutant.run(draft, allowed).withoutEndSpaces();
                killed.set(turn, Agreement.of(expected, actual, columnOrderCounts) == Agreement.DIFFERENT);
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
