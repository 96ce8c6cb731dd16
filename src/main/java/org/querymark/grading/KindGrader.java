package org.querymark.grading;

import java.util.List;
import java.util.function.UnaryOperator;
import org.querymark.dataset.Finding;
import org.querymark.dataset.TestSet;
import org.querymark.edit.SearchMode;
import org.querymark.edit.search.Fix;
import org.querymark.edit.search.FixTest;
import org.querymark.edit.search.RuleCounts;
import org.querymark.sandbox.Dataset;

/** Grades the answers to a question of one kind. {@link QuestionGrader} says what each method does. Thread-safe. */
interface KindGrader {
    List<Dataset> datasets();

    TestSet testSet();

    List<Finding> check();

    List<Suggestion> likelyEdgeCases();

    KindGrader forClass(List<String> answers);

    /** {@code watch} is given the test of the answer's edits, and gives the one to use. */
    Fix fix(String sql, Grade wrong, SearchMode mode, UnaryOperator<FixTest> watch);

    RuleCounts ruleCounts();

    /** The verdict and the edits, without marks. */
    Grade grade(String sql, SearchMode mode);
}
