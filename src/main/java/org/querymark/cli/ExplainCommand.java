package org.querymark.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.CanonicalForm;
import org.querymark.canonical.Canonicalizer;
import org.querymark.canonical.Step;
import org.querymark.exchange.bundle.AssignmentBundle;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionOptions;
import org.querymark.parse.AnswerText;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.Problem;
import org.querymark.parse.QueryParser;
import org.querymark.parse.Syntax;
import org.querymark.parse.UnreadableQueryException;
import org.querymark.proof.Proof;
import org.querymark.proof.Prover;
import org.querymark.query.Query;
import org.querymark.schema.Dialect;
import org.querymark.schema.Schema;
import org.querymark.statement.text.ScriptKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows how a query comes to its canonical form, and whether that proves it right. */
@Command(name = "explain", description = "Show each rule that fires on a query, and the SQL after it.")
final class ExplainCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "ASSIGNMENT", description = "The assignment whose schema the query reads.")
    Path assignment;

    @Parameters(index = "1", paramLabel = "SQL", description = "The query, or - to read it from standard input.")
    String sql = "";

    @Option(
            names = "--question",
            paramLabel = "ID",
            description = "Use this question's options, and compare the query with its model answers.")
    @Nullable
    String questionId;

    private Syntax syntax = Syntax.of(Dialect.POSTGRESQL);

    @Override
    public Integer call() throws IOException {
        AssignmentBundle bundle = AssignmentBundle.read(assignment);
        Optional<Question> question = Optional.ofNullable(questionId).map(bundle::question);
        String text = sql.equals("-") ? new String(System.in.readAllBytes(), StandardCharsets.UTF_8) : sql;
        if (AnswerText.of(text).isBlank()) {
            return unusable("the query is empty");
        } else if (question.filter(asked -> ScriptKind.of(
                                asked.answers().get(0), bundle.assignment().dialect())
                        != ScriptKind.QUERY)
                .isPresent()) {
            return unusable("question " + questionId + " asks for statements, and only queries are explained");
        }
        try (OpenAssignment open = OpenAssignment.of(bundle, spec.commandLine().getErr())) {
            Optional<Problem> rejected = open.grader().validate(text);
            if (rejected.isPresent()) {
                return unusable("the query is invalid: " + rejected.get().describe(text));
            }
            Schema schema = open.grader().schema();
            syntax = Syntax.of(schema);
            QuestionOptions options = question.map(Question::options).orElse(QuestionOptions.DEFAULT);
            Canonicalizer canonicalizer = new Canonicalizer(schema, options.forProofs());
            Query query = QueryParser.parse(text, schema).query();
            show("As read", query);
            int number = 0;
            for (Step step : canonicalizer.explain(query)) {
                show(++number + ". " + step.rule(), step.query());
            }
            question.ifPresent(
                    asked -> compare(AnswerText.of(text, schema.dialect()), query, asked, canonicalizer, schema));
            return 0;
        } catch (UnreadableQueryException unreadable) {
            return unusable(
                    "no rule can read this query, so it is graded by its results alone: " + unreadable.getMessage());
        }
    }

    private void compare(AnswerText text, Query query, Question question, Canonicalizer canonicalizer, Schema schema) {
        Prover prover = new Prover(schema, canonicalizer.options());
        Optional<CanonicalForm> form = canonicalizer.canonicalize(text, query);
        int number = 0;
        for (String answer : question.answers()) {
            String title = "Model answer " + ++number;
            AnswerText modelText = AnswerText.of(answer, schema.dialect());
            Query model = QueryParser.tryParse(modelText, schema)
                    .map(ParsedQuery::query)
                    .orElse(null);
            CanonicalForm modelForm = model == null
                    ? null
                    : canonicalizer.canonicalize(modelText, model).orElse(null);
            if (model == null || modelForm == null) {
                spec.commandLine().getOut().printf("-- %s cannot be read by the rules%n%n", title);
            } else if (form.isEmpty()) {
                show(
                        title + " gives no proof: the query may fail in ways that its tree does not show. Its form is",
                        modelForm.query());
            } else if (form.get().provesRightAgainst(modelForm)) {
                show(title + " proves the query right: by the rules, the forms meet. Its form is", modelForm.query());
            } else {
                Proof proof = prover.prove(query, model);
                show(
                        title + (proof.isFound() ? " proves the query right: " : " gives no proof: ") + proof.account()
                                + ". Its form is",
                        modelForm.query());
                if (proof.isFound()) {
                    show("The solver read the query as", prover.formOf(query));
                    show("and the model answer as", prover.formOf(model));
                }
            }
        }
    }

    private void show(String title, Query query) {
        spec.commandLine().getOut().printf("-- %s%n%s;%n%n", title, syntax.print(query));
    }

    private int unusable(String cause) {
        spec.commandLine().getErr().println("querymark: " + cause);
        return Querymark.UNUSABLE;
    }
}
