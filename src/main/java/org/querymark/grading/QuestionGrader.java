package org.querymark.grading;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.Finding;
import org.querymark.dataset.TestSet;
import org.querymark.edit.Mending;
import org.querymark.edit.Oracle;
import org.querymark.edit.SearchMode;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Problem;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.SandboxException;
import org.querymark.support.Memo;

/** Takes the answers to one question from their text to their grades. Thread-safe. */
public final class QuestionGrader {
    private static final Logger LOG = Logger.getLogger(QuestionGrader.class.getName());
    private static final int REMEMBERED = 500;

    private static final Problem UNTESTED =
            new Problem("The question's datasets cannot test this answer, so the instructor will mark it.", null);

    private record Request(String sql, SearchMode mode) {}

    private final Validity validity;
    private final ModelAnswers models;
    private final Marking marking;
    private final QuestionData data;
    private final Examiner examiner;
    private final Corrector corrector;
    private final RequirementCheck requirements;
    private final Memo<Request, Grade> grades = Memo.ofSize(REMEMBERED);

    /** The grade of a right answer points nowhere into its text, so it holds for any layout of the same words. */
    private final Memo<String, Grade> rightSpellings = Memo.ofSize(REMEMBERED);

    QuestionGrader(AssignmentGrader assignment, Question question, @Nullable List<Dataset> stored) {
        validity = assignment.validity();
        models = new ModelAnswers(question, assignment.schema(), validity);
        marking = Marking.of(assignment.assignment(), question);
        data = new QuestionData(assignment, question, models.subjects(), stored);
        examiner = new Examiner(assignment, models, question.options().forComparison(), data.all());
        requirements = new RequirementCheck(assignment, question, models, data.all());
        corrector = new Corrector(assignment, question, models, examiner);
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
        return Stream.concat(data.check().stream(), requirements.findings().stream())
                .toList();
    }

    /**
     * Seeks again the edits of an answer that was graded WRONG, so that the search can be measured by itself.
     *
     * @param watch is given the search's oracle, and gives the one to use
     */
    public Mending mend(String sql, Grade wrong, SearchMode mode, UnaryOperator<Oracle> watch) {
        return corrector.mend(models.read(sql), watch.apply(corrector.oracle(wrong.counterexamples())), mode);
    }

    /** Never throws: if the grader fails, the verdict is UNDECIDED and a later call may decide. */
    public Grade grade(String sql, SearchMode mode) {
        Request request = new Request(sql, mode);
        Grade known = grades.known(request);
        try {
            return marking.mark(requirements.appliedTo(known != null ? known : decide(request), sql));
        } catch (RuntimeException | StackOverflowError failure) {
            LOG.log(Level.WARNING, "An answer could not be graded", failure);
            // The failure's own words may quote a model answer.
            String cause = failure instanceof SandboxException
                    ? "The sandbox database did not answer."
                    : "The grader failed on this answer.";
            return unmarked(Verdict.UNDECIDED, new Problem(cause, null));
        }
    }

    /** The verdict and the edits. Marks come afterwards, from {@link Marking} alone. */
    private Grade decide(Request request) {
        AnswerText text = AnswerText.of(request.sql());
        if (text.isBlank()) {
            return unmarked(Verdict.BLANK, null);
        }
        Optional<Problem> problem = validity.problem(text);
        Grade known = problem.isPresent() ? null : rightSpellings.known(text.spelling());
        if (known != null) {
            return known;
        }
        Attempt answer = models.read(text);
        if (problem.isPresent()) {
            Grade invalid = invalid(answer, problem.get(), corrector.ofInvalid(answer, request.mode()));
            return answer.text().isOverLimit() ? invalid : remembered(request, invalid);
        }
        if (models.prove(answer)) {
            return ofProved(answer, request.mode());
        }
        Examiner.Examination run = examiner.examine(answer);
        if (run.brokenLimit() != null) {
            // It is not remembered, since a loaded machine may be to blame.
            return invalid(answer, new Problem(run.brokenLimit(), null), corrector.ofRunaway(answer, request.mode()));
        }
        if (run.untested()) {
            return remembered(
                    request,
                    new Grade(
                            Verdict.UNDECIDED,
                            null,
                            marking.full(),
                            run.passesSample(),
                            List.of(),
                            List.of(),
                            0,
                            null,
                            UNTESTED,
                            answer.cluster()));
        }
        return run.counterexamples().isEmpty()
                ? right(Verdict.PASSED, answer, run.passesSample())
                : remembered(
                        request, wrong(answer, run, corrector.ofWrong(answer, run.counterexamples(), request.mode())));
    }

    /** A proof is checked like any claim: a counterexample overrules it. */
    Grade ofProved(Attempt answer, SearchMode mode) {
        Examiner.Examination run = examiner.examineProved(answer);
        if (run.counterexamples().isEmpty()) {
            return right(Verdict.PROVED, answer, run.passesSample());
        }
        LOG.severe(() ->
                "FALSE PROOF, a fault in Querymark: this answer was proved right, but differs from the model answers"
                        + " on a database. It is graded wrong. Please report it.\n"
                        + answer.text().sql() + "\n"
                        + run.counterexamples().get(0).script());
        return wrong(answer, run, corrector.ofWrong(answer, run.counterexamples(), mode));
    }

    private Grade remembered(Request request, Grade grade) {
        grades.remember(request, grade);
        return grade;
    }

    private Grade unmarked(Verdict verdict, @Nullable Problem problem) {
        return new Grade(verdict, null, marking.full(), null, List.of(), List.of(), 0, null, problem, verdict.key());
    }

    private Grade right(Verdict verdict, Attempt answer, @Nullable Boolean passesSample) {
        Grade grade = new Grade(
                verdict, null, marking.full(), passesSample, List.of(), List.of(), 0, null, null, answer.cluster());
        rightSpellings.remember(answer.text().spelling(), grade);
        return grade;
    }

    private Grade wrong(Attempt answer, Examiner.Examination run, Mending mending) {
        return new Grade(
                Verdict.WRONG,
                null,
                marking.full(),
                run.passesSample(),
                run.counterexamples(),
                mending.edits(),
                mending.modelSize(),
                mending.fixedSql(),
                null,
                answer.cluster());
    }

    private Grade invalid(Attempt answer, Problem problem, Optional<Mending> repaired) {
        return new Grade(
                Verdict.INVALID,
                null,
                marking.full(),
                null,
                List.of(),
                repaired.map(Mending::edits).orElse(List.of()),
                repaired.map(Mending::modelSize).orElse(0.0),
                repaired.map(Mending::fixedSql).orElse(null),
                problem,
                answer.clusterIfInvalid());
    }
}
