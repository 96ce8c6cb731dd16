package org.querymark.dataset;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Generates candidates until the mutants are dead or the work is spent, and keeps a few that kill them all. */
final class TestSetBuilder {
    /** Further model answers are mostly accepted ones, and the search aimed at each answer covers them. */
    private static final int MAX_MODELS = 5;

    /** So many candidates face every mutant, to give the choice some that kill many at once. */
    private static final int FULL_ROUNDS_IN_MEMORY = 16;

    private static final int FULL_ROUNDS_ON_POSTGRES = 2;

    private final Workshop workshop;
    private final boolean columnOrderCounts;
    private final List<Draft> chosen = new ArrayList<>();
    private final IdentityHashMap<Draft, Integer> kills = new IdentityHashMap<>();
    private final List<Mutant> survivors = new ArrayList<>();
    private final Equivalence equivalence;

    private int equivalent;

    TestSetBuilder(Workshop workshop, boolean columnOrderCounts) {
        this.workshop = workshop;
        this.columnOrderCounts = columnOrderCounts;
        this.equivalence = new Equivalence(workshop.schema(), columnOrderCounts);
    }

    TestSet build(List<Subject> models) {
        models.stream().limit(MAX_MODELS).forEach(this::cover);
        List<Draft> ordered = new ArrayList<>(chosen);
        ordered.sort(Comparator.comparing(draft -> -kills.getOrDefault(draft, 0)));
        if (ordered.stream().noneMatch(draft -> draft.rowCount() == 0)) {
            ordered.add(new Draft(workshop.schema()));
        }
        return new TestSet(
                ordered.stream().map(Draft::toDataset).toList(),
                kills.values().stream().mapToInt(Integer::intValue).sum(),
                equivalent,
                survivors);
    }

    private void cover(Subject model) {
        workshop.stock(model).vocabulary().tables().forEach(workshop.donors()::requireFillable);
        List<Mutants.Made> mutants = Mutants.of(model, workshop.schema());
        PostgresArena postgres = new PostgresArena(workshop.referee(), model, mutants, columnOrderCounts);
        BitSet alive = new BitSet();
        alive.set(0, mutants.size());
        List.copyOf(chosen).forEach(draft -> confirm(postgres, draft, alive, alive));
        Optional<Simulation> simulation = model.simulation();
        if (simulation.isPresent()) {
            Arena memory = new SimulatedArena(simulation.get(), mutants, columnOrderCounts);
            choose(
                    new Tournament(workshop, memory, model, mutants, alive).play(FULL_ROUNDS_IN_MEMORY, equivalence),
                    postgres,
                    alive);
        }
        // A function that the simulation lacks may show only once it runs.
        if (simulation.isEmpty() || chosen.isEmpty()) {
            choose(
                    new Tournament(workshop, postgres, model, mutants, alive)
                            .play(FULL_ROUNDS_ON_POSTGRES, equivalence),
                    postgres,
                    alive);
        }
        List.copyOf(chosen).forEach(draft -> confirm(postgres, draft, alive, alive));
        for (Mutants.Made made : alive.stream().mapToObj(mutants::get).toList()) {
            if (equivalence.isProved(made.subject(), model)) {
                equivalent++;
            } else {
                survivors.add(made.mutant());
            }
        }
    }

    /** Takes whichever entry kills most of the living, until none kills any. */
    private void choose(List<Tournament.Entry> pool, PostgresArena postgres, BitSet alive) {
        List<Tournament.Entry> left = new ArrayList<>(pool);
        while (!left.isEmpty()) {
            Tournament.Entry best = Collections.max(
                    left,
                    Comparator.<Tournament.Entry>comparingInt(
                                    entry -> victims(entry, alive).cardinality())
                            .thenComparingInt(entry -> -entry.draft().rowCount()));
            left.remove(best);
            if (victims(best, alive).isEmpty() && !chosen.isEmpty()) {
                return;
            }
            Optional<Arena.Round> round = confirm(postgres, best.draft(), victims(best, alive), alive);
            if (round.isPresent() && (chosen.isEmpty() || !round.get().killed().isEmpty())) {
                chosen.add(best.draft());
            }
        }
    }

    private static BitSet victims(Tournament.Entry entry, BitSet alive) {
        BitSet victims = (BitSet) entry.killed().clone();
        victims.and(alive);
        return victims;
    }

    private Optional<Arena.Round> confirm(PostgresArena postgres, Draft draft, BitSet mutants, BitSet alive) {
        Optional<Arena.Round> round = postgres.play(draft, mutants);
        round.ifPresent(played -> {
            kills.merge(draft, played.killed().cardinality(), Integer::sum);
            alive.andNot(played.killed());
        });
        alive.andNot(postgres.dropped());
        return round;
    }
}
