package org.querymark.dataset;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.CanonicalForm;
import org.querymark.canonical.Canonicalizer;
import org.querymark.canonical.ProofOptions;
import org.querymark.query.Query;

/** Generates candidates until the mutants are dead or the work is spent, and keeps a few that kill them all. */
final class TestSetBuilder {
    /** Further model answers are mostly accepted ones, and the search aimed at each answer covers them. */
    private static final int MAX_MODELS = 5;

    /** So many candidates face every mutant, to give the choice some that kill many at once. */
    private static final int FULL_ROUNDS_IN_MEMORY = 16;

    private static final int FULL_ROUNDS_ON_POSTGRES = 2;
    private static final int MAX_SOLVED = 8;

    private record Entry(Draft draft, BitSet killed) {}

    private final Workshop workshop;
    private final boolean columnOrderCounts;
    private final List<Draft> chosen = new ArrayList<>();
    private final IdentityHashMap<Draft, Integer> kills = new IdentityHashMap<>();
    private final List<Mutant> survivors = new ArrayList<>();
    private final Canonicalizer canonicalizer;
    private final Map<Query, CanonicalForm> forms = new HashMap<>();
    private int equivalent;

    TestSetBuilder(Workshop workshop, boolean columnOrderCounts) {
        this.workshop = workshop;
        this.columnOrderCounts = columnOrderCounts;
        this.canonicalizer = new Canonicalizer(workshop.schema(), new ProofOptions(columnOrderCounts, true, true));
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
        Stock stock = workshop.stock(model);
        stock.vocabulary().tables().forEach(workshop.donors()::requireFillable);
        List<Mutants.Made> mutants = Mutants.of(model, workshop.schema());
        PostgresArena postgres = new PostgresArena(workshop.referee(), model, mutants, columnOrderCounts);
        BitSet alive = new BitSet();
        alive.set(0, mutants.size());
        List.copyOf(chosen).forEach(draft -> confirm(postgres, draft, alive, alive));
        Optional<Simulation> simulation = model.simulation();
        if (simulation.isPresent()) {
            Arena memory = new SimulatedArena(simulation.get(), mutants, columnOrderCounts);
            choose(new Pool(memory, model, stock, alive, FULL_ROUNDS_IN_MEMORY).fill(mutants), postgres, alive);
        }
        // A function that the simulation lacks may show only once it runs.
        if (simulation.isEmpty() || chosen.isEmpty()) {
            choose(new Pool(postgres, model, stock, alive, FULL_ROUNDS_ON_POSTGRES).fill(mutants), postgres, alive);
        }
        List.copyOf(chosen).forEach(draft -> confirm(postgres, draft, alive, alive));
        for (Mutants.Made made : alive.stream().mapToObj(mutants::get).toList()) {
            if (isEquivalent(made.subject().tree(), model.tree())) {
                equivalent++;
            } else {
                survivors.add(made.mutant());
            }
        }
    }

    private boolean isEquivalent(@Nullable Query mutant, @Nullable Query model) {
        return mutant != null
                && model != null
                && forms.computeIfAbsent(mutant, canonicalizer::canonicalize)
                        .provesRightAgainst(forms.computeIfAbsent(model, canonicalizer::canonicalize));
    }

    /** Takes whichever entry kills most of the living, until none kills any. */
    private void choose(List<Entry> pool, PostgresArena postgres, BitSet alive) {
        List<Entry> left = new ArrayList<>(pool);
        while (!left.isEmpty()) {
            Entry best = Collections.max(
                    left,
                    Comparator.<Entry>comparingInt(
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

    private static BitSet victims(Entry entry, BitSet alive) {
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

    /** The candidates that killed something, with what each killed. */
    private final class Pool {
        private final Arena arena;
        private final Subject model;
        private final Stock stock;
        private final BitSet all;
        private final BitSet unkilled;
        private final int fullRounds;
        private final Candidates candidates;
        private final List<Entry> entries = new ArrayList<>();
        private boolean sawRows;

        Pool(Arena arena, Subject model, Stock stock, BitSet alive, int fullRounds) {
            this.arena = arena;
            this.stock = stock;
            this.all = (BitSet) alive.clone();
            this.unkilled = (BitSet) alive.clone();
            this.fullRounds = fullRounds;
            this.model = model;
            this.candidates = workshop.candidates(stock, model);
        }

        List<Entry> fill(List<Mutants.Made> mutants) {
            while (candidates.hasNext() && !arena.isSpent() && (!unkilled.isEmpty() || entries.size() < fullRounds)) {
                offer(candidates.next());
            }
            Query tree = model.tree();
            if (tree != null) {
                if (!sawRows) {
                    workshop.solver().satisfy(stock, tree).ifPresent(this::offer);
                }
                solveForSurvivors(tree, mutants);
            }
            return entries;
        }

        private void solveForSurvivors(Query tree, List<Mutants.Made> mutants) {
            List<Integer> columns = IntStream.range(0, tree.width()).boxed().toList();
            int solved = 0;
            for (int position = unkilled.nextSetBit(0);
                    position >= 0 && solved < MAX_SOLVED;
                    position = unkilled.nextSetBit(position + 1)) {
                Mutants.Made made = mutants.get(position);
                Query mutant = made.subject().tree();
                if (mutant != null
                        && made.mutant().mistake() != Mistake.ORDER
                        && workshop.referee().accepts(made.mutant().sql())
                        && !isEquivalent(mutant, tree)) {
                    solved++;
                    workshop.solver().separate(stock, tree, mutant, columns).ifPresent(this::offer);
                }
            }
        }

        private void offer(Draft draft) {
            Arena.Round round = arena.probe(draft, unkilled).orElse(null);
            if (round == null) {
                return;
            }
            sawRows |= round.hasRows();
            if (round.novel() || !round.killed().isEmpty()) {
                candidates.keep(draft);
            }
            if (!round.killed().isEmpty() || (round.hasRows() && entries.size() < fullRounds)) {
                BitSet killed = round.killed();
                BitSet others = (BitSet) all.clone();
                others.andNot(killed);
                arena.play(draft, others).ifPresent(more -> killed.or(more.killed()));
                unkilled.andNot(killed);
                entries.add(new Entry(draft, killed));
            }
        }
    }
}
