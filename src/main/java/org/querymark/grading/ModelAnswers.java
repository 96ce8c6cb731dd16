package org.querymark.grading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.CanonicalForm;
import org.querymark.canonical.Canonicalizer;
import org.querymark.dataset.TestedQuery;
import org.querymark.parse.AnswerText;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.Problem;
import org.querymark.parse.QueryParser;
import org.querymark.proof.Prover;
import org.querymark.query.Query;
import org.querymark.schema.Schema;

/** A question's model answers, and the proof that an answer is one of them in another form. Thread-safe. */
final class ModelAnswers {

    private final Schema schema;
    private final Canonicalizer canonicalizer;
    private final Prover prover;
    private final List<Query> trees = new ArrayList<>();

    private final List<String> statements = new ArrayList<>();
    private final List<TestedQuery> subjects = new ArrayList<>();
    private final Set<String> spellings = new HashSet<>();
    private final List<CanonicalForm> forms = new ArrayList<>();

    /** The instructor's own come first, then the accepted ones. */
    ModelAnswers(Question question, Schema schema, Validity validity) {
        if (question.answers().isEmpty()) {
            throw new UnusableAssignmentException("Question " + question.id() + " has no model answer.");
        }

        this.schema = schema;
        this.canonicalizer = new Canonicalizer(schema, question.options().forProofs());
        this.prover = new Prover(schema, question.options().forProofs());
        add(question.answers(), "Question " + question.id() + ", model answer ", validity);
        add(question.acceptedAnswers(), "Question " + question.id() + ", accepted answer ", validity);
    }

    private void add(List<String> answers, String title, Validity validity) {
        for (int i = 0; i < answers.size(); i++) {
            Attempt answer = read(answers.get(i));
            AnswerText text = answer.text();
            if (text.isBlank()) {
                throw new UnusableAssignmentException(title + (i + 1) + " is empty.");
            }
            Optional<Problem> problem = validity.problem(text);
            if (problem.isPresent()) {
                throw new UnusableAssignmentException(
                        title + (i + 1) + ": " + problem.get().describe(text.text()));
            }
            statements.add(text.sql());
            subjects.add(answer.subject(schema));
            spellings.add(text.spelling());
            Optional.ofNullable(answer.form()).ifPresent(forms::add);
            answer.exactTree().ifPresent(trees::add);
        }
    }

    Canonicalizer canonicalizer() {
        return canonicalizer;
    }

    /** Each as the one statement that PostgreSQL runs. */
    List<String> statements() {
        return Collections.unmodifiableList(statements);
    }

    /** Each as the datasets see it. */
    List<TestedQuery> subjects() {
        return Collections.unmodifiableList(subjects);
    }

    Attempt read(String sql) {
        return read(text(sql));
    }

    AnswerText text(String sql) {
        return AnswerText.of(sql, schema.dialect());
    }

    Attempt read(AnswerText text) {
        ParsedQuery parsed = QueryParser.tryParse(text, schema).orElse(null);
        return new Attempt(
                text,
                parsed,
                parsed == null
                        ? null
                        : canonicalizer.canonicalize(text, parsed.query()).orElse(null));
    }

    /** Whether Z3 shows a valid answer to be right. It is slow, so it is asked last. */
    boolean proveBySolver(Attempt answer) {
        return answer.exactTree()
                .filter(tree -> trees.stream()
                        .anyMatch(model -> prover.prove(tree, model).isFound()))
                .isPresent();
    }

    /** Whether the rules show a valid answer to be right. One without a tree is if it has a model answer's very words. */
    boolean proveByRules(Attempt answer) {
        CanonicalForm form = answer.form();
        return spellings.contains(answer.text().spelling())
                || (form != null && forms.stream().anyMatch(form::provesRightAgainst));
    }
}
