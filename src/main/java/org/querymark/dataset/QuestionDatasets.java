package org.querymark.dataset;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.mutant.TestSetBuilder;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Dataset;

/** The datasets of one question, the search for counterexamples to its answers, and its check. Thread-safe. */
public final class QuestionDatasets {
    private record Built(TestSetBuilder builder, List<Dataset> datasets) {}

    private final GeneratorContext context;
    private final List<TestedQuery> models;
    private final CompareOptions options;
    private @Nullable Built built;
    private @Nullable TestSet report;

    QuestionDatasets(GeneratorContext context, List<TestedQuery> models, CompareOptions options) {
        this.context = context;
        this.models = models;
        this.options = options;
    }

    /**
     * A small set of datasets that kills every mutant that a small database can kill. The first call generates it.
     *
     * @throws UnfillableSchemaException if a table that a model answer reads cannot be given a row
     */
    public List<Dataset> datasets() {
        return built().datasets();
    }

    private synchronized Built built() {
        if (built == null) {
            TestSetBuilder builder = new TestSetBuilder(context, options);
            built = new Built(builder, builder.build(models));
        }
        return built;
    }

    /** The {@link #datasets}, with the mutants that would pass as answers. */
    public synchronized TestSet generate() {
        if (report == null) {
            report = built().builder().report(datasets(), search(datasets())::refutes);
        }
        return report;
    }

    /** A search that starts from these datasets: the generated ones, and any of the instructor's own. Keep it. */
    public CounterexampleSearch search(List<Dataset> stored) {
        return new CounterexampleSearch(context, models, options, stored);
    }

    /** What is doubtful about the model answers. {@code stored} is as for {@link #search}. */
    public List<Finding> check(List<Dataset> stored) {
        return new QuestionCheck(context, models, search(stored)).findings();
    }
}
