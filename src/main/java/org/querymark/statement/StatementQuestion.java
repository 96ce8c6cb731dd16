package org.querymark.statement;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.Finding;
import org.querymark.dataset.TestSet;
import org.querymark.edit.SearchMode;
import org.querymark.edit.search.Fix;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Dataset;
import org.querymark.statement.text.Script;

/** A question whose model answers change rows or define tables. Thread-safe. */
public interface StatementQuestion {
    /**
     * The parts of a question.
     *
     * @param models valid scripts, the instructor's own first
     * @param written how many of them are the instructor's own
     * @param generated the {@link #datasets()} of an earlier time, or null
     * @param own the instructor's datasets
     */
    record Setting(
            List<Script> models,
            int written,
            CompareOptions options,
            @Nullable List<Dataset> generated,
            List<Dataset> own) {}

    /** For an answer that is valid. */
    Assessment assess(Script answer, SearchMode mode);

    /** The edits that make an invalid answer right without a repair before them, if there are any. */
    default Optional<Fix> fixInvalid(Script answer, SearchMode mode) {
        return Optional.empty();
    }

    /** The generated datasets. */
    List<Dataset> datasets();

    /** The generated datasets with the mutants that they kill and miss. */
    TestSet testSet();

    /** What is doubtful about the model answers. */
    List<Finding> check();
}
