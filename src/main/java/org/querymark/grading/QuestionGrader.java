package org.querymark.grading;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.Finding;
import org.querymark.dataset.TestSet;
import org.querymark.edit.Mending;
import org.querymark.edit.Oracle;
import org.querymark.edit.SearchMode;
import org.querymark.edit.search.Fix;
import org.querymark.edit.search.RuleCounts;
import org.querymark.parse.Problem;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.SandboxException;
import org.querymark.statement.text.ScriptKind;

/**
 * Takes the answers to one question from their text to their grades. Its model answers say whether it asks for a query,
 * for changes of rows or for tables. Thread-safe.
 */
public final class QuestionGrader {
    private static final Logger LOG = Logger.getLogger(QuestionGrader.class.getName());

    private final AssignmentGrader assignment;
    private final KindGrader kind;
    private final Marking marking;

    QuestionGrader(AssignmentGrader assignment, Question question, @Nullable List<Dataset> stored) {
        this(
                assignment,
                assignment.kindOf(question) == ScriptKind.QUERY
                        ? new QueryGrader(assignment, question, stored)
                        : new StatementGrader(assignment, question, stored),
                Marking.of(assignment.assignment(), question));
    }

    private QuestionGrader(AssignmentGrader assignment, KindGrader kind, Marking marking) {
        this.assignment = assignment;
        this.kind = kind;
        this.marking = marking;
    }

    /** The generated datasets, to be stored with the question. They hold until its schema or model answers change. */
    public List<Dataset> datasets() {
        return kind.datasets();
    }

    /** The generated datasets with the mutants that they kill and miss. If datasets were given, it generates anew. */
    public TestSet testSet() {
        return kind.testSet();
    }

    /** What is doubtful about the question's model answers. */
    public List<Finding> check() {
        return kind.check();
    }

    /** The edge cases in which answers are likely to fail, before there are any. */
    public List<Suggestion> likelyEdgeCases() {
        return kind.likelyEdgeCases();
    }

    /**
     * A grader for a whole class at once. Its right answers of other shapes guide the search for edits too, so a wrong
     * answer may get a cheaper fix than it would alone. The order of the answers does not matter.
     */
    public QuestionGrader forClass(List<String> answers) {
        return new QuestionGrader(assignment, kind.forClass(answers), marking);
    }

    /** Seeks again the edits of an answer that was graded WRONG, so that the search can be measured by itself. */
    public Fix fix(String sql, Grade wrong, SearchMode mode) {
        return kind.fix(sql, wrong, mode, UnaryOperator.identity());
    }

    /** What each kind of edit has spent and won in this grader's searches. */
    public RuleCounts ruleCounts() {
        return kind.ruleCounts();
    }

    /**
     * Like {@link #fix}.
     *
     * @param watch is given the search's oracle, and gives the one to use
     * @deprecated use {@link #fix}
     */
    @Deprecated
    public Mending mend(String sql, Grade wrong, SearchMode mode, UnaryOperator<Oracle> watch) {
        Fix fix = kind.fix(sql, wrong, mode, test -> OracleAdapter.watched(test, watch));
        return new Mending(fix.edits(), fix.modelSize(), fix.fixedSql(), fix.finished());
    }

    /** Never throws: if the grader fails, the verdict is UNDECIDED and a later call may decide. */
    public Grade grade(String sql, SearchMode mode) {
        return grade(sql, List.of(), mode);
    }

    /**
     * Like {@link #grade(String, SearchMode)}, for an answer that may read the views of earlier ones. A mistake in one
     * of those makes it wrong too, but costs nothing where the earlier answer has paid for it.
     *
     * @param earlier the same student's answers to the questions before this one, in their order
     */
    public Grade grade(String sql, List<EarlierAnswer> earlier, SearchMode mode) {
        try {
            return EarlierViews.of(sql, earlier, assignment.schema()).grade(text -> kind.grade(text, mode), marking);
        } catch (RuntimeException | StackOverflowError failure) {
            LOG.log(Level.WARNING, "An answer could not be graded", failure);
            // The failure's own words may quote a model answer.
            String cause = failure instanceof SandboxException
                    ? "The sandbox database did not answer."
                    : "The grader failed on this answer.";
            return new Grade(
                    Verdict.UNDECIDED,
                    null,
                    marking.full(),
                    null,
                    List.of(),
                    List.of(),
                    0,
                    null,
                    new Problem(cause, null),
                    Verdict.UNDECIDED.key());
        }
    }
}
