package org.querymark.dataset.mutant;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.constraint.ResultShape;
import org.querymark.dataset.constraint.SandboxRunner;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Expectation;
import org.querymark.sandbox.Outcome;

/** Tries mutants in the sandbox. */
final class SandboxMutantRunner implements MutantRunner {
    private static final int MAX_ROUNDS = 120;
    private static final int MAX_QUERIES = 1_200;

    private final SandboxRunner sandbox;

    private final TestedQuery model;
    private final List<Mutants.Made> mutants;
    private final CompareOptions options;
    private final Set<List<Integer>> shapes = new HashSet<>();
    private final BitSet dropped = new BitSet();
    private int rounds;
    private int queries;

    SandboxMutantRunner(SandboxRunner sandbox, TestedQuery model, List<Mutants.Made> mutants, CompareOptions options) {
        this.sandbox = sandbox;

        this.model = model;
        this.mutants = mutants;
        this.options = options;
    }

    /** The mutants that proved to be no valid SQL, or broke a limit. They count neither as killed nor as alive. */
    BitSet dropped() {
        return dropped;
    }

    @Override
    public Optional<Round> run(MemoryDatabase database, BitSet which) {
        rounds++;
        Database loaded = sandbox.handle(database);
        Expectation expectation = SandboxRunner.expect(loaded, model.sql()).orElse(null);
        if (expectation == null || !expectation.isEvidence()) {
            queries += expectation != null && expectation.outcome() instanceof Outcome.Stopped ? MAX_QUERIES / 2 : 0;
            return Optional.empty();
        }
        which.stream().filter(position -> neverEnds(position, database)).forEach(dropped::set);
        List<Integer> tried = which.stream()
                .filter(position -> !dropped.get(position))
                .boxed()
                .toList();
        List<String> texts = tried.stream()
                .map(position -> mutants.get(position).mutant().sql())
                .toList();
        List<Outcome> outcomes = texts.isEmpty() ? List.of() : loaded.run(texts);
        queries += texts.size();
        BitSet killed = new BitSet();
        for (int i = 0; i < tried.size(); i++) {
            Outcome outcome = outcomes.get(i);
            if (outcome instanceof Outcome.Stopped
                    || (outcome instanceof Outcome.Failed failed
                            && !failed.error().isCausedByData())) {
                dropped.set(tried.get(i));
            } else {
                killed.set(
                        tried.get(i),
                        expectation.difference(texts.get(i), outcome, options).isPresent());
            }
        }
        return Optional.of(new Round(
                killed,
                SandboxRunner.hasRows(expectation.outcome()),
                shapes.add(ResultShape.of(expectation.outcome()))));
    }

    /** A simulation finds that out in milliseconds, where PostgreSQL would take its whole time limit. */
    private boolean neverEnds(int position, MemoryDatabase database) {
        return mutants.get(position)
                .subject()
                .simulation()
                .filter(Simulation::isRecursive)
                .filter(simulation -> simulation.run(database).stop() == SimulationStop.Reason.TOO_LONG)
                .isPresent();
    }

    @Override
    public boolean isSpent() {
        return rounds >= MAX_ROUNDS || queries >= MAX_QUERIES;
    }
}
