package org.querymark.grading;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.Finding;
import org.querymark.dataset.TestSet;
import org.querymark.edit.SearchMode;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Problem;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.SandboxException;

/** Takes the answers to one question from their text to their grades. Thread-safe. */
public final class QuestionGrader {
    private static final Logger LOG = Logger.getLogger(QuestionGrader.class.getName());

    private final Validity validity;
    private final ModelAnswers models;
    private final Marking marking;
    private final QuestionData data;
    private final Examiner examiner;

    QuestionGrader(AssignmentGrader assignment, Question question, @Nullable List<Dataset> stored) {
        validity = assignment.validity();
        models = new ModelAnswers(question, assignment.schema(), validity);
        marking = Marking.of(assignment.assignment(), question);
        data = new QuestionData(assignment, question, models.statements(), stored);
        examiner =
                new Examiner(assignment, models.statements(), question.options().columnOrderCounts(), data.all());
    }

    /** The generated datasets, to be stored with the question. They hold until its schema or model answers change. */
    public List<Dataset> datasets() {
        return data.generated();
    }

    /** The generated datasets with the mutants that they kill and miss. If datasets were given, it generates anew. */
    public TestSet testSet() {
        return data.testSet();
    }

    /** What is doubtful about the question's model answers. */
    public List<Finding> check() {
        return data.check();
    }

    /** Never throws: if the grader fails, the verdict is UNDECIDED and a later call may decide. */
    public Grade grade(String sql, SearchMode mode) {
        try {
            return decide(models.read(sql));
        } catch (RuntimeException | StackOverflowError failure) {
            LOG.log(Level.WARNING, "An answer could not be graded", failure);
            // The failure's own words may quote a model answer.
            String cause = failure instanceof SandboxException
                    ? "The sandbox database did not answer."
                    : "The grader failed on this answer.";
            return bare(Verdict.UNDECIDED, null, new Problem(cause, null), Verdict.UNDECIDED.key());
        }
    }

    private Grade decide(Attempt attempt) {
        AnswerText answer = attempt.text();
        if (answer.isBlank()) {
            return bare(Verdict.BLANK, BigDecimal.ZERO, null, Verdict.BLANK.key());
        }

        Optional<Problem> problem = validity.problem(answer);
        if (problem.isPresent()) {
            return bare(Verdict.INVALID, BigDecimal.ZERO, problem.get(), attempt.clusterIfInvalid());
        }
        String cluster = attempt.cluster();
        if (models.prove(attempt)) {
            return new Grade(
                    Verdict.PROVED,
                    marking.full(),
                    marking.full(),
                    examiner.hasSample() ? true : null,
                    List.of(),
                    List.of(),
                    0,
                    null,
                    null,
                    cluster);
        }
        Examiner.Examination run = examiner.examine(answer.sql());
        if (run.brokenLimit() != null) {
            return bare(Verdict.INVALID, BigDecimal.ZERO, new Problem(run.brokenLimit(), null), cluster);
        }
        boolean passed = run.counterexamples().isEmpty();
        return new Grade(
                passed ? Verdict.PASSED : Verdict.WRONG,
                passed ? marking.full() : BigDecimal.ZERO,
                marking.full(),
                run.passesSample(),
                run.counterexamples(),
                List.of(),
                0,
                null,
                null,
                cluster);
    }

    private Grade bare(Verdict verdict, @Nullable BigDecimal marks, @Nullable Problem problem, String cluster) {
        return new Grade(verdict, marks, marking.full(), null, List.of(), List.of(), 0, null, problem, cluster);
    }
}
