package org.querymark.dataset;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.querymark.query.Query;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Expectation;

/** A database that many answers meet. It remembers what the model answers give on it. Thread-safe. */
final class Specimen {
    private final Draft draft;
    private final Database handle;
    private final Map<Subject, Simulated> simulated = new ConcurrentHashMap<>();
    private final Map<Subject, Boolean> faithful = new ConcurrentHashMap<>();

    Specimen(Draft draft, Database handle) {
        this.draft = draft;
        this.handle = handle;
    }

    Draft draft() {
        return draft;
    }

    Database handle() {
        return handle;
    }

    /** The model answer's result in memory. */
    Simulated expected(Subject model) {
        return simulated.computeIfAbsent(
                model, unused -> Simulated.of(model.simulation().orElse(null), draft));
    }

    /** Whether the simulation gives just what PostgreSQL gives for the model answer, on types that it knows well. */
    boolean isFaithfulTo(Subject model) {
        Boolean known = faithful.get(model);
        if (known == null) {
            known = !draft.holdsOtherTypes() && matchesPostgres(model);
            faithful.put(model, known);
        }
        return known;
    }

    private boolean matchesPostgres(Subject model) {
        Simulated result = expected(model);
        Query tree = model.tree();
        return tree != null
                && result.isEvidence()
                && Referee.expect(handle, model.sql())
                        .filter(Expectation::isEvidence)
                        .filter(real -> real.difference(model.sql(), result.printed(tree.columnTypes()), true)
                                .isEmpty())
                        .isPresent();
    }
}
