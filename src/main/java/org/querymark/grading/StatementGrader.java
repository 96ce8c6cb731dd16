package org.querymark.grading;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.Finding;
import org.querymark.dataset.TestSet;
import org.querymark.edit.SearchMode;
import org.querymark.edit.search.Fix;
import org.querymark.edit.search.FixTest;
import org.querymark.edit.search.RuleCounts;
import org.querymark.grading.requirement.Requirement;
import org.querymark.parse.Problem;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Difference;
import org.querymark.statement.Assessment;
import org.querymark.statement.Observation;
import org.querymark.statement.StatementEvidence;
import org.querymark.statement.StatementQuestion;
import org.querymark.statement.change.ChangeQuestion;
import org.querymark.statement.fix.Edits;
import org.querymark.statement.fix.SlipRepair;
import org.querymark.statement.run.ScriptCheck;
import org.querymark.statement.run.StatementRunner;
import org.querymark.statement.table.TableQuestion;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.ScriptKind;
import org.querymark.support.Lists;
import org.querymark.support.Memo;

/** Grades the answers to a question that asks for changes of rows, or for tables. Thread-safe. */
final class StatementGrader implements KindGrader {
    private static final int REMEMBERED = 500;

    private final AssignmentGrader assignment;
    private final Question question;
    private final ScriptCheck validity;
    private final StatementQuestion models;
    private final Memo<Map.Entry<String, SearchMode>, Grade> grades = Memo.ofSize(REMEMBERED);

    /** The grade of a right answer points nowhere into its text, so it holds for any layout of the same words. */
    private final Memo<String, Grade> rightSpellings = Memo.ofSize(REMEMBERED);

    StatementGrader(AssignmentGrader assignment, Question question, @Nullable List<Dataset> stored) {
        this.assignment = assignment;
        this.question = question;
        ScriptKind kind = assignment.kindOf(question);
        validity = assignment.scripts().check(kind);
        if (question.requirements().stream().anyMatch(each -> each.kind() == Requirement.Kind.COLUMN_NAMES)) {
            throw new UnusableAssignmentException("Question " + question.id()
                    + " requires names for the columns of a result, but its model answer is no query.");
        }
        List<Script> scripts = Lists.concat(
                read(question.answers(), "model", kind), read(question.acceptedAnswers(), "accepted", null));
        StatementRunner runner = assignment.scripts().runner();
        List<Dataset> own = QuestionData.own(assignment, question);
        CompareOptions options =
                CompareOptions.of(true).withDecimalPlaces(question.options().decimalPlaces());
        StatementQuestion.Setting setting =
                new StatementQuestion.Setting(scripts, question.answers().size(), options, stored, own);
        TableQuestion.Strictness strictness = new TableQuestion.Strictness(
                question.options().exactTypes(), question.options().columnOrderCounts());
        models = QuestionData.ifFillable(
                question,
                () -> kind == ScriptKind.DEFINITION
                        ? new TableQuestion(setting, strictness, runner, assignment.generator())
                        : new ChangeQuestion(
                                setting,
                                runner,
                                validity,
                                assignment.generator(),
                                new StatementQueries(assignment, question)));
    }

    private List<Script> read(List<String> answers, String title, @Nullable ScriptKind kind) {
        List<Script> scripts = Lists.map(answers, this::script);
        for (int i = 0; i < scripts.size(); i++) {
            Script script = scripts.get(i);
            String name = "Question " + question.id() + ", " + title + " answer " + (i + 1);
            if (script.isBlank()) {
                throw new UnusableAssignmentException(name + " is empty.");
            }
            validity.fault(script).ifPresent(fault -> {
                throw new UnusableAssignmentException(
                        name + ": " + fault.problem().describe(script.text()));
            });
            if (kind != null && ScriptKind.of(script.text(), script.dialect()) != kind) {
                throw new UnusableAssignmentException(
                        name
                                + " is of another kind than the first model answer: all must be queries, all change rows, or all define tables.");
            }
        }
        return scripts;
    }

    private Script script(String sql) {
        return Script.of(sql, assignment.schema().dialect());
    }

    @Override
    public List<Dataset> datasets() {
        return models.datasets();
    }

    @Override
    public TestSet testSet() {
        return QuestionData.ifFillable(question, models::testSet);
    }

    @Override
    public List<Finding> check() {
        return models.check();
    }

    @Override
    public List<Suggestion> likelyEdgeCases() {
        return List.of();
    }

    @Override
    public KindGrader forClass(List<String> answers) {
        return this;
    }

    @Override
    public Fix fix(String sql, Grade wrong, SearchMode mode, UnaryOperator<FixTest> watch) {
        return Objects.requireNonNull(models.assess(script(sql), mode).fix(), "The answer is not wrong");
    }

    @Override
    public RuleCounts ruleCounts() {
        return new RuleCounts();
    }

    @Override
    public Grade grade(String sql, SearchMode mode) {
        Script answer = script(sql);
        Grade known = grades.known(Map.entry(sql, mode));
        Grade grade = known != null ? known : decide(answer, Map.entry(sql, mode));
        return RequirementCheck.ofWords(
                question.requirements(),
                grade,
                answer.phrase(answer.overLimit() == null ? answer.text() : "").tokens());
    }

    private Grade decide(Script answer, Map.Entry<String, SearchMode> request) {
        if (answer.isBlank()) {
            return grade(Verdict.BLANK, null, List.of(), null, null, Verdict.BLANK.key());
        }
        Grade known = rightSpellings.known(answer.spelling());
        if (known != null) {
            return known;
        }
        ScriptCheck.Fault fault = validity.fault(answer).orElse(null);
        // What breaks a limit has no place. It is not remembered, since a loaded machine may be to blame.
        if (fault != null && (answer.overLimit() != null || fault.problem().span() == null)) {
            return invalid(answer, fault.problem(), null);
        }
        Assessment found = fault == null ? models.assess(answer, request.getValue()) : null;
        if (found != null && found.status() == Assessment.Status.TOO_SLOW) {
            return invalid(answer, new Problem(found.message(), null), null);
        }
        Grade grade = found != null
                ? of(found)
                : invalid(answer, Objects.requireNonNull(fault).problem(), repaired(answer, fault, request.getValue()));
        if (grade.verdict().isRight()) {
            rightSpellings.remember(answer.spelling(), grade);
        }
        grades.remember(request, grade);
        return grade;
    }

    private Grade of(Assessment found) {
        Verdict verdict = switch (found.status()) {
            case PROVED -> Verdict.PROVED;
            case PASSED -> Verdict.PASSED;
            case WRONG -> Verdict.WRONG;
            case UNTESTED, TOO_SLOW -> Verdict.UNDECIDED;
        };
        return grade(
                verdict,
                found.passesSample(),
                Lists.map(found.evidence(), this::counterexample),
                found.fix(),
                verdict == Verdict.UNDECIDED ? QueryGrader.UNTESTED : null,
                Attempt.digest(verdict.isRight() + found.shape()));
    }

    /** The milder of fixing it as it stands, and fixing what the repair of its slips leaves. */
    private @Nullable Fix repaired(Script answer, ScriptCheck.Fault fault, SearchMode mode) {
        Optional<Fix> bySlips = SlipRepair.of(answer, fault, validity)
                .flatMap(repair -> Optional.of(models.assess(repair.script(), mode))
                        .filter(found -> found.isRight() || found.fix() != null)
                        .map(found -> repair.followedBy(found.fix())));
        boolean settled = bySlips.filter(fix -> fix.edits().size() == 1).isPresent();
        Stream<Fix> others = settled
                ? Stream.empty()
                : Stream.concat(
                        models.fixInvalid(answer, mode).stream(),
                        bySlips.isPresent()
                                ? Stream.empty()
                                : SlipRepair.untilReadable(answer, fault, validity)
                                        .flatMap(readable -> models.fixInvalid(readable.script(), mode)
                                                .map(readable::followedBy))
                                        .stream());
        return Stream.concat(bySlips.stream(), others)
                .min(Comparator.comparingInt(Edits::gravity))
                .orElse(null);
    }

    private Grade invalid(Script answer, Problem problem, @Nullable Fix fix) {
        return grade(Verdict.INVALID, null, List.of(), fix, problem, Attempt.digest("invalid " + answer.spelling()));
    }

    private Grade grade(
            Verdict verdict,
            @Nullable Boolean passesSample,
            List<Counterexample> evidence,
            @Nullable Fix fix,
            @Nullable Problem problem,
            String cluster) {
        return fix == null
                ? new Grade(
                        verdict, null, question.marks(), passesSample, evidence, List.of(), 0, null, problem, cluster)
                : new Grade(
                                verdict,
                                null,
                                question.marks(),
                                passesSample,
                                evidence,
                                fix.edits(),
                                fix.modelSize(),
                                fix.fixedSql(),
                                problem,
                                cluster)
                        .withSuggestions(QueryGrader.suggestions(fix));
    }

    private Counterexample counterexample(StatementEvidence evidence) {
        Difference difference = evidence.difference();
        return new Counterexample(
                evidence.rows(),
                evidence.observation().kind() == Observation.Kind.ROWS_LEFT
                        ? assignment.scriptOf(evidence.rows())
                        : evidence.observation().tried(),
                difference.expected(),
                difference.actual(),
                difference.error(),
                difference.missingRows(),
                difference.extraRows(),
                evidence.observation());
    }
}
