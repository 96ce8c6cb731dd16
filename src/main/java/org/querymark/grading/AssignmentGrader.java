package org.querymark.grading;

import java.util.List;
import java.util.Optional;
import org.querymark.dataset.DatasetGenerator;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Problem;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.Outcome;
import org.querymark.schema.Schema;
import org.querymark.statement.run.ScriptCheck;
import org.querymark.statement.run.Scripts;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.ScriptKind;

/** An assignment that is installed in the sandbox. Thread-safe. */
public final class AssignmentGrader implements AutoCloseable {
    private static final Problem BLANK = new Problem("The answer is empty.", null);

    private final Assignment assignment;
    private final Installation installation;
    private final Validity validity;
    private final DatasetGenerator generator;
    private final Scripts scripts;

    AssignmentGrader(Assignment assignment, Installation installation) {
        this.assignment = assignment;
        this.installation = installation;
        this.validity = new Validity(installation);
        this.generator = new DatasetGenerator(installation);
        this.scripts = new Scripts(installation);
    }

    public Schema schema() {
        return installation.schema();
    }

    /** What the instructor should know of how the scripts were taken, such as a foreign key that the rows break. */
    public List<String> notes() {
        return installation.notes();
    }

    public Dataset sampleRows() {
        return installation.sampleRows();
    }

    /** INSERT statements that load a dataset into the empty schema. */
    public String scriptOf(Dataset dataset) {
        return installation.scriptOf(dataset);
    }

    /**
     * Why the text is no valid answer, if it is none. It is not run, and no model answer has a part in the result.
     *
     * @throws SandboxException if the sandbox has failed
     */
    public Optional<Problem> validate(String sql) {
        AnswerText answer = AnswerText.of(sql, assignment.dialect());
        return answer.isBlank() ? Optional.of(BLANK) : validity.problem(answer);
    }

    /**
     * Runs a query on the sample data.
     *
     * @throws SandboxException if the sandbox has failed
     */
    public SampleRun run(String sql) {
        AnswerText answer = AnswerText.of(sql, assignment.dialect());
        if (answer.isBlank() || answer.problem().isPresent()) {
            return new SampleRun(null, answer.problem().orElse(BLANK));
        }
        Outcome outcome = installation.sample().run(answer.sql());
        if (outcome instanceof Outcome.Failed failed) {
            return new SampleRun(null, validity.explain(answer, failed.error()));
        }
        if (outcome instanceof Outcome.Stopped stopped) {
            Outcome.Result first = stopped.firstRows();
            return new SampleRun(first == null ? null : first.rows(), new Problem(stopped.message(), null));
        }
        return new SampleRun(((Outcome.Result) outcome).rows(), null);
    }

    /**
     * Like {@link #validate(String)}, for an answer to a question of any kind.
     *
     * @param earlier the same student's answers to the questions before it, whose views it may read
     */
    public Optional<Problem> validate(Question question, String sql, List<EarlierAnswer> earlier) {
        EarlierViews answer = EarlierViews.of(sql, earlier, schema());
        ScriptKind kind = kindOf(question);
        Script script = Script.of(answer.text(), assignment.dialect());
        return (kind == ScriptKind.QUERY || script.isBlank()
                        ? validate(answer.text()).or(() -> new ViewCheck(this).problem(answer.text()))
                        : scripts.check(kind).fault(script).map(ScriptCheck.Fault::problem))
                .map(answer::placed);
    }

    /** Like {@link #run(String)}, for an answer to a question of any kind. Statements run on a throw-away copy. */
    public SampleRun run(Question question, String sql, List<EarlierAnswer> earlier) {
        EarlierViews answer = EarlierViews.of(sql, earlier, schema());
        ScriptKind kind = kindOf(question);
        Script script = Script.of(answer.text(), assignment.dialect());
        SampleRun run;
        if (kind == ScriptKind.QUERY || script.statements().stream().allMatch(Script::isQuery)) {
            run = run(answer.text());
        } else {
            Scripts.TryOut tried = scripts.tryOut(script, kind);
            run = new SampleRun(tried.rows(), tried.problem(), tried.changes());
        }
        return new SampleRun(run.rows(), run.problem() == null ? null : answer.placed(run.problem()), run.changes());
    }

    /**
     * Prepares a question, and generates its datasets.
     *
     * @throws UnusableAssignmentException if a model answer or a dataset of the question is at fault
     * @throws SandboxException if the sandbox has failed
     */
    public QuestionGrader question(Question question) {
        return new QuestionGrader(this, question, null);
    }

    /** Like {@link #question(Question)}, with the {@link QuestionGrader#datasets()} of an earlier time. */
    public QuestionGrader question(Question question, List<Dataset> stored) {
        return new QuestionGrader(this, question, stored);
    }

    ScriptKind kindOf(Question question) {
        return question.answers().isEmpty()
                ? ScriptKind.QUERY
                : ScriptKind.of(question.answers().get(0), assignment.dialect());
    }

    Scripts scripts() {
        return scripts;
    }

    Assignment assignment() {
        return assignment;
    }

    Installation installation() {
        return installation;
    }

    DatasetGenerator generator() {
        return generator;
    }

    Validity validity() {
        return validity;
    }

    @Override
    public void close() {
        installation.close();
    }
}
