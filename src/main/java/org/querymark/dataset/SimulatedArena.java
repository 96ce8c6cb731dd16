package org.querymark.dataset;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.querymark.schema.Schema;

/** Tries mutants in memory. */
final class SimulatedArena implements Arena {
    private static final int MAX_ROUNDS = 1_200;
    private static final int PATIENCE = 300;
    private static final long MAX_STEPS = 4_000_000;
    private static final long STEPS_PER_MODEL_STEP = 4;
    private static final long SPARE_STEPS = 300;

    private final Simulation model;
    private final List<Optional<Simulation>> mutants;
    private final boolean columnOrderCounts;
    private int rounds;
    private int lastNovelty;
    private long mutantSteps;

    SimulatedArena(Simulation model, List<Mutants.Made> mutants, Schema schema, boolean columnOrderCounts) {
        this.model = model;
        this.mutants =
                mutants.stream().map(made -> made.subject().simulation(schema)).toList();
        this.columnOrderCounts = columnOrderCounts;
    }

    @Override
    public Optional<Round> play(Draft draft, BitSet which) {
        rounds++;
        long stepsBefore = model.steps();
        Simulated expected = model.run(draft).withoutEndSpaces();
        boolean novel = model.sawSomethingNew();
        if (!expected.isEvidence()) {
            return Optional.empty();
        }
        // Mutants that never end must not use up the work that the others need.
        long allowed = SPARE_STEPS + STEPS_PER_MODEL_STEP * (model.steps() - stepsBefore);
        BitSet killed = new BitSet();
        which.stream()
                .forEach(position -> mutants.get(position).ifPresent(mutant -> {
                    long before = mutant.steps();
                    killed.set(
                            position,
                            Agreement.of(expected, mutant.run(draft, allowed).withoutEndSpaces(), columnOrderCounts)
                                    == Agreement.DIFFERENT);
                    mutantSteps += mutant.steps() - before;
                }));
        lastNovelty = novel || !killed.isEmpty() ? rounds : lastNovelty;
        return Optional.of(new Round(killed, !expected.rows().isEmpty(), novel));
    }

    @Override
    public boolean isSpent() {
        return rounds >= MAX_ROUNDS || rounds - lastNovelty > PATIENCE || model.steps() + mutantSteps > MAX_STEPS;
    }
}
