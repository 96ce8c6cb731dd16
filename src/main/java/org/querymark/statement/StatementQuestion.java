package org.querymark.statement;

import java.util.List;
import java.util.Optional;
import org.querymark.dataset.Finding;
import org.querymark.dataset.TestSet;
import org.querymark.edit.SearchMode;
import org.querymark.edit.search.Fix;
import org.querymark.sandbox.Dataset;
import org.querymark.statement.text.Script;

/** A question whose model answers change rows or define tables. Thread-safe. */
public interface StatementQuestion {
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
