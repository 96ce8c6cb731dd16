package org.querymark.dataset;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.querymark.query.Query;

/** Holds one candidate after another against a model answer's mutants, and notes those that kill any. */
final class Tournament {
    private static final int MAX_NEAR_MISSES = 400;
    private static final int MAX_SOLVED = 8;

    /** A candidate, with the positions of the mutants that it kills. */
    record Entry(Draft draft, BitSet killed) {}

    private final Workshop workshop;
    private final Arena arena;
    private final Subject model;
    private final List<Mutants.Made> mutants;
    private final Stock stock;
    private final Candidates candidates;
    private final BitSet all;
    private final BitSet unkilled;
    private final List<Entry> entries = new ArrayList<>();
    private boolean sawRows;

    /** @param alive the positions of the mutants that take part */
    Tournament(Workshop workshop, Arena arena, Subject model, List<Mutants.Made> mutants, BitSet alive) {
        this.workshop = workshop;
        this.arena = arena;
        this.model = model;
        this.mutants = mutants;
        this.stock = workshop.stock(model);
        this.candidates = workshop.candidates(stock, model);
        this.all = (BitSet) alive.clone();
        this.unkilled = (BitSet) alive.clone();
    }

    /** @param fullRounds how many entries there should be at least, even if fewer kill all */
    List<Entry> play(int fullRounds, Equivalence equivalence) {
        while (candidates.hasNext() && !arena.isSpent() && (!unkilled.isEmpty() || entries.size() < fullRounds)) {
            Draft draft = candidates.next();
            arena.probe(draft, unkilled).ifPresent(round -> note(draft, round, entries.size() < fullRounds));
        }
        Query tree = model.tree();
        if (tree != null) {
            if (!sawRows) {
                workshop.solver().satisfy(stock, tree).ifPresent(this::offer);
            }
            aimAtSurvivors(tree, equivalence);
        }
        return entries;
    }

    /** Only those that are valid SQL, and not proved equivalent, are worth the work. */
    private void aimAtSurvivors(Query tree, Equivalence equivalence) {
        for (int position = unkilled.nextSetBit(0); position >= 0; position = unkilled.nextSetBit(position + 1)) {
            Subject mutant = mutants.get(position).subject();
            unkilled.set(position, workshop.referee().accepts(mutant.sql()) && !equivalence.isProved(mutant, model));
        }
        if (!unkilled.isEmpty()) {
            candidates
                    .allNearMisses()
                    .limit(MAX_NEAR_MISSES)
                    .takeWhile(draft -> !unkilled.isEmpty())
                    .forEach(this::offer);
        }
        List<Integer> columns = IntStream.range(0, tree.width()).boxed().toList();
        int solved = 0;
        for (int position = unkilled.nextSetBit(0); position >= 0; position = unkilled.nextSetBit(position + 1)) {
            Mutants.Made made = mutants.get(position);
            Query mutant = made.subject().tree();

            if (mutant != null && made.mutant().mistake() != Mistake.ORDER && solved++ < MAX_SOLVED) {
                workshop.solver().separate(stock, tree, mutant, columns).ifPresent(this::offer);
            }
        }
    }

    /** A draft that was made for a purpose meets every living mutant, however costly it is. */
    private void offer(Draft draft) {
        arena.play(draft, unkilled).ifPresent(round -> note(draft, round, entries.isEmpty()));
    }

    /** @param wanted whether giving rows is enough to make it an entry */
    private void note(Draft draft, Arena.Round round, boolean wanted) {
        sawRows |= round.hasRows();
        if (round.novel() || !round.killed().isEmpty()) {
            candidates.keep(draft);
        }
        if (!round.killed().isEmpty() || (round.hasRows() && wanted)) {
            BitSet killed = round.killed();
            BitSet others = (BitSet) all.clone();
            others.andNot(killed);
            arena.play(draft, others).ifPresent(more -> killed.or(more.killed()));
            unkilled.andNot(killed);
            entries.add(new Entry(draft, killed));
        }
    }
}
