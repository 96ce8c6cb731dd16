package org.querymark.statement.change;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.Screen;
import org.querymark.edit.SearchMode;
import org.querymark.edit.search.Fix;
import org.querymark.sandbox.Dataset;

/** The grader of queries, as far as statements need it. */
public interface QueryEngine {
    /**
     * What it makes of a query that is not proved right.
     *
     * @param counterexamples small databases on which the rows differ
     * @param fix null if the query is right, or cannot be fixed
     */
    record Opinion(List<Dataset> counterexamples, @Nullable Fix fix) {}

    /** One model query. Thread-safe. */
    interface Model {
        boolean isProvedByRules(String answer);

        boolean isProvedBySolver(String answer);

        /** What the datasets show of it in memory. */
        Screen.Prospect inMemory(String answer);

        /** Equal for queries with the same canonical form. */
        String shapeOf(String answer);

        /** The answer need not be valid. */
        Opinion judge(String answer, boolean columnOrderCounts, SearchMode mode);
    }

    /**
     * Nothing if the query is not valid.
     *
     * @param forms the query, then any others that prove an answer right
     * @param datasets asked for only once an answer is judged
     */
    Optional<Model> model(List<String> forms, Supplier<List<Dataset>> datasets);
}
