package org.querymark.dataset;

import java.util.List;
import java.util.Optional;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Dataset;

/**
 * Looks for a database on which an answer differs from a model answer: among the stored datasets, then among datasets
 * aimed at the answer's own conditions and constants, and last in the sample data. Thread-safe.
 *
 * <p>An answer is one statement that PostgreSQL accepts. A model answer goes by its position, from 0.
 */
public final class CounterexampleSearch {
    /** A stored dataset, with the handle that remembers what the model answers give on it. */
    record Stored(Draft draft, Database handle) {}

    private final Workshop workshop;
    private final List<Subject> models;
    private final boolean columnOrderCounts;
    private final List<Stored> stored;

    CounterexampleSearch(Workshop workshop, List<Subject> models, boolean columnOrderCounts, List<Dataset> datasets) {
        this.workshop = workshop;
        this.models = models;
        this.columnOrderCounts = columnOrderCounts;
        this.stored = datasets.stream()
                .map(rows -> new Stored(
                        Draft.of(workshop.schema(), rows), workshop.referee().handle(rows)))
                .toList();
    }

    /** A counterexample from which no row can go, with values as plain as it allows; nothing if none is found. */
    public Optional<Evidence> find(String answer, int model) {
        Trial trial = trial(answer, model);
        return new Hunt(workshop, trial, stored).run().map(found -> Reduction.of(workshop, trial, found));
    }

    /** Whether {@link #find} finds anything. It saves the shrinking. */
    public boolean differs(String answer, int model) {
        return new Hunt(workshop, trial(answer, model), stored).run().isPresent();
    }

    List<Stored> stored() {
        return stored;
    }

    private Trial trial(String answer, int model) {
        return new Trial(workshop, models.get(model), Subject.read(answer, workshop.schema()), columnOrderCounts);
    }
}
