package org.querymark.grading;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.Finding;
import org.querymark.dataset.Screen;
import org.querymark.dataset.TestSet;
import org.querymark.edge.EdgeCases;
import org.querymark.edit.SearchMode;
import org.querymark.edit.search.Fix;
import org.querymark.edit.search.FixTest;
import org.querymark.edit.search.RuleCounts;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Problem;
import org.querymark.sandbox.Dataset;
import org.querymark.support.Lists;
import org.querymark.support.Memo;

/** Grades the answers to a question that asks for a query or a view. Thread-safe. */
final class QueryGrader implements KindGrader {
    private static final Logger LOG = Logger.getLogger(QueryGrader.class.getName());
    private static final int REMEMBERED = 500;

    static final Problem UNTESTED =
            new Problem("The question's datasets cannot test this answer, so the instructor will mark it.", null);

    private record Request(String sql, SearchMode mode) {}

    private final Validity validity;
    private final ViewCheck views;
    private final ModelAnswers models;
    private final Marking marking;
    private final QuestionData data;
    private final Examiner examiner;
    private final EdgeCases edgeCases;
    private final int writtenModels;
    private final Function<List<String>, Corrector> correctors;
    private final Corrector corrector;
    private final RequirementCheck requirements;
    private final Memo<Request, Grade> grades = Memo.ofSize(REMEMBERED);

    /** The grade of a right answer points nowhere into its text, so it holds for any layout of the same words. */
    private final Memo<String, Grade> rightSpellings = Memo.ofSize(REMEMBERED);

    QueryGrader(AssignmentGrader assignment, Question question, @Nullable List<Dataset> stored) {
        validity = assignment.validity();
        views = new ViewCheck(assignment);
        models = new ModelAnswers(question, assignment.schema(), validity);
        marking = Marking.of(assignment.assignment(), question);
        data = new QuestionData(assignment, question, models.subjects(), stored);
        examiner = new Examiner(assignment, models, question.options().forComparison(), data.all());
        requirements = new RequirementCheck(assignment, question, models, data.all());
        edgeCases = new EdgeCases(
                assignment.generator(), models.subjects(), question.options().forComparison(), data.all());
        writtenModels = question.answers().size();
        FixTests tests = new FixTests(assignment, models, examiner, edgeCases);
        correctors = classAnswers -> new Corrector(assignment, question, models, tests, classAnswers);
        corrector = correctors.apply(List.of());
    }

    private QueryGrader(QueryGrader alone, List<String> classAnswers) {
        validity = alone.validity;
        views = alone.views;
        models = alone.models;
        marking = alone.marking;
        data = alone.data;
        examiner = alone.examiner;
        requirements = alone.requirements;
        edgeCases = alone.edgeCases;
        writtenModels = alone.writtenModels;
        correctors = alone.correctors;
        corrector = correctors.apply(classAnswers);
    }

    @Override
    public List<Dataset> datasets() {
        return data.generated();
    }

    @Override
    public TestSet testSet() {
        return data.testSet();
    }

    @Override
    public List<Finding> check() {
        return Stream.of(data.check(), edgeCases.findings(writtenModels), requirements.findings())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Suggestion> likelyEdgeCases() {
        return Lists.map(
                edgeCases.proposals(), each -> new Suggestion(each.mistake(), each.when(), each.assumptions()));
    }

    @Override
    public QueryGrader forClass(List<String> answers) {
        return new QueryGrader(this, List.copyOf(answers));
    }

    @Override
    public Fix fix(String sql, Grade wrong, SearchMode mode, UnaryOperator<FixTest> watch) {
        return corrector.ofWrong(models.read(sql), wrong.counterexamples(), mode, watch);
    }

    @Override
    public RuleCounts ruleCounts() {
        return corrector.counts();
    }

    @Override
    public Grade grade(String sql, SearchMode mode) {
        Request request = new Request(sql, mode);
        Grade known = grades.known(request);
        return requirements.appliedTo(views.appliedTo(known != null ? known : decide(request), sql), sql);
    }

    Screen.Prospect inMemory(String sql) {
        return examiner.inMemory(models.read(sql));
    }

    /** The verdict and the edits. Marks come afterwards, from {@link Marking} alone. */
    private Grade decide(Request request) {
        AnswerText text = models.text(request.sql());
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
        if (models.proveByRules(answer) || (examiner.mayBeRight(answer) && models.proveBySolver(answer))) {
            return ofProved(answer, request.mode());
        }
        Examiner.Examination run = examiner.examine(answer);
        if (run.brokenLimit() != null) {
            // It is not remembered, since a loaded machine may be to blame.
            return invalid(
                    answer,
                    new Problem(Objects.requireNonNullElse(run.stoppedOnSample(), run.brokenLimit()), null),
                    corrector.ofRunaway(answer, request.mode()));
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
                ? right(Verdict.PASSED, answer, run)
                : remembered(request, wrong(answer, run, request.mode()));
    }

    /** A proof is checked like any claim: a counterexample overrules it. */
    Grade ofProved(Attempt answer, SearchMode mode) {
        Examiner.Examination run = examiner.examineProved(answer);
        if (run.counterexamples().isEmpty()) {
            return right(Boolean.FALSE.equals(run.passesSample()) ? Verdict.PASSED : Verdict.PROVED, answer, run);
        }
        LOG.severe(() ->
                "FALSE PROOF, a fault in Querymark: this answer was proved right, but differs from the model answers"
                        + " on a database. It is graded wrong. Please report it.\n"
                        + answer.text().sql() + "\n"
                        + run.counterexamples().get(0).script());
        return wrong(answer, run, mode);
    }

    private Grade remembered(Request request, Grade grade) {
        grades.remember(request, grade);
        return grade;
    }

    private Grade unmarked(Verdict verdict, @Nullable Problem problem) {
        return new Grade(verdict, null, marking.full(), null, List.of(), List.of(), 0, null, problem, verdict.key());
    }

    private Grade right(Verdict verdict, Attempt answer, Examiner.Examination run) {
        Problem note = run.stoppedOnSample() == null ? null : new Problem(run.stoppedOnSample(), null);
        Grade grade = new Grade(
                        verdict,
                        null,
                        marking.full(),
                        run.passesSample(),
                        List.of(),
                        List.of(),
                        0,
                        null,
                        note,
                        answer.cluster())
                .withDoubt(run.doubt());
        rightSpellings.remember(answer.text().spelling(), grade);
        return grade;
    }

    private Grade wrong(Attempt answer, Examiner.Examination run, SearchMode mode) {
        Fix fix = corrector.ofWrong(answer, run.counterexamples(), mode, UnaryOperator.identity());
        return new Grade(
                        Verdict.WRONG,
                        null,
                        marking.full(),
                        run.passesSample(),
                        corrector.evidence(answer, run.counterexamples(), fix),
                        fix.edits(),
                        fix.modelSize(),
                        fix.fixedSql(),
                        null,
                        answer.cluster())
                .withSuggestions(suggestions(fix));
    }

    static List<Suggestion> suggestions(Fix fix) {
        return Lists.map(fix.edgeCases(), each -> new Suggestion(each.mistake(), each.when(), each.assumptions()));
    }

    private Grade invalid(Attempt answer, Problem problem, Optional<Fix> repaired) {
        return new Grade(
                        Verdict.INVALID,
                        null,
                        marking.full(),
                        null,
                        List.of(),
                        repaired.map(Fix::edits).orElse(List.of()),
                        repaired.map(Fix::modelSize).orElse(0.0),
                        repaired.map(Fix::fixedSql).orElse(null),
                        problem,
                        answer.clusterIfInvalid())
                .withSuggestions(repaired.map(QueryGrader::suggestions).orElse(List.of()));
    }
}
