package org.querymark.dataset;

import java.util.List;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.solver.BoundedSolver;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Installation;
import org.querymark.solver.Z3;

/** Generates databases for the questions of one assignment. The same inputs give the same databases. Thread-safe. */
public final class DatasetGenerator {
    private static final long SEED = 1;

    private final GeneratorContext context;

    public DatasetGenerator(Installation installation) {
        this(installation, new BoundedSolver(Z3::problem), SEED);
    }

    DatasetGenerator(Installation installation, BoundedSolver solver, long seed) {
        context = GeneratorContext.of(installation, solver, seed);
    }

    /** What all searches on the assignment share. */
    public GeneratorContext context() {
        return context;
    }

    /**
     * The work on one question. Nothing is generated until it is asked for.
     *
     * @param models queries that PostgreSQL accepts
     */
    public QuestionDatasets question(List<TestedQuery> models, CompareOptions options) {
        return new QuestionDatasets(context, List.copyOf(models), options);
    }
}
