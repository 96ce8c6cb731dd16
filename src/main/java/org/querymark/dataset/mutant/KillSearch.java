package org.querymark.dataset.mutant;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.generate.Candidates;
import org.querymark.dataset.generate.Fallible;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.query.Query;

/** Runs one candidate after another on a model answer's mutants, and notes those that kill any. */
final class KillSearch {
    private static final int MAX_NEAR_MISSES = 400;

    /** A candidate, with the positions of the mutants that it kills. */
    record Entry(MemoryDatabase database, BitSet killed) {}

    private final GeneratorContext context;
    private final MutantRunner runner;
    private final TestedQuery model;

    private final Domains domains;
    private final Candidates candidates;
    private final BitSet all;
    private final BitSet unkilled;
    private final List<Entry> entries = new ArrayList<>();
    private boolean sawRows;

    /** @param alive the positions of the mutants that take part */
    KillSearch(GeneratorContext context, MutantRunner runner, TestedQuery model, BitSet alive) {
        this.context = context;
        this.runner = runner;
        this.model = model;

        this.domains = context.domains(model);
        this.candidates = context.candidates(domains, model);
        this.all = (BitSet) alive.clone();
        this.unkilled = (BitSet) alive.clone();
    }

    /** @param fullRounds how many entries there should be at least, even if fewer kill all */
    List<Entry> run(int fullRounds) {
        while (candidates.hasNext() && !runner.isSpent() && (!unkilled.isEmpty() || entries.size() < fullRounds)) {
            MemoryDatabase database = candidates.next();
            runner.probe(database, unkilled).ifPresent(round -> note(database, round, entries.size() < fullRounds));
        }
        Query tree = model.tree();
        if (tree != null && !sawRows) {
            Fallible.find("the search by Z3", () -> context.solver().satisfy(domains, tree))
                    .ifPresent(this::offer);
        }
        if (!unkilled.isEmpty()) {
            candidates
                    .allNearMisses()
                    .limit(MAX_NEAR_MISSES)
                    .takeWhile(database -> !unkilled.isEmpty())
                    .forEach(this::offer);
        }
        return entries;
    }

    /** A database that was made for a purpose is tried on every surviving mutant, whatever that costs. */
    private void offer(MemoryDatabase database) {
        runner.run(database, unkilled).ifPresent(round -> note(database, round, entries.isEmpty()));
    }

    /** @param wanted whether giving rows is enough to make it an entry */
    private void note(MemoryDatabase database, MutantRunner.Round round, boolean wanted) {
        sawRows |= round.hasRows();
        if (round.novel() || !round.killed().isEmpty()) {
            candidates.keep(database);
        }
        if (!round.killed().isEmpty() || (round.hasRows() && wanted)) {
            BitSet killed = round.killed();
            BitSet others = (BitSet) all.clone();
            others.andNot(killed);
            runner.run(database, others).ifPresent(more -> killed.or(more.killed()));
            unkilled.andNot(killed);
            entries.add(new Entry(database, killed));
        }
    }
}
