package org.querymark.dataset.counterexample;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.constraint.SandboxRunner;
import org.querymark.dataset.engine.SimulatedResult;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Expectation;
import org.querymark.sandbox.Outcome;

/** A database that many answers run on, in memory and in the sandbox. It remembers what the model answers give on it. Thread-safe. */
public final class CachedDatabase {
    private final MemoryDatabase database;
    private final Database handle;
    private final Map<TestedQuery, SimulatedResult> simulated = new ConcurrentHashMap<>();
    private final Map<TestedQuery, Boolean> faithful = new ConcurrentHashMap<>();

    CachedDatabase(MemoryDatabase database, Database handle) {
        this.database = database;
        this.handle = handle;
    }

    public MemoryDatabase database() {
        return database;
    }

    public Database handle() {
        return handle;
    }

    /** The model answer's result in memory. */
    public SimulatedResult expected(TestedQuery model) {
        return simulated.computeIfAbsent(
                model, unused -> SimulatedResult.of(model.simulation().orElse(null), database));
    }

    /** Whether the simulation gives just what PostgreSQL gives for the model answer, on types that it knows well. */
    public boolean isFaithfulTo(TestedQuery model) {
        Boolean known = faithful.get(model);
        if (known == null) {
            known = !database.holdsOtherTypes() && matchesPostgres(model);
            faithful.put(model, known);
        }
        return known;
    }

    private boolean matchesPostgres(TestedQuery model) {
        SimulatedResult result = expected(model);
        return result.isEvidence()
                && SandboxRunner.expect(handle, model.sql())
                        .filter(Expectation::isEvidence)
                        .filter(real -> real.outcome() instanceof Outcome.Result rows && result.matches(rows))
                        .isPresent();
    }
}
