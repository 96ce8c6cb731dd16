package org.querymark.bench;

import java.util.List;
import java.util.stream.Stream;
import org.querymark.canonical.Canonicalizer;
import org.querymark.grading.Question;
import org.querymark.parse.AnswerText;
import org.querymark.sandbox.Dataset;
import org.querymark.schema.Schema;

/** A question with its stored datasets and the answers to it. */
record Workload(Question question, List<Dataset> datasets, List<String> answers) {
    /** Each text once, so that a remembered result is not taken for a quick one. */
    List<String> distinctAnswers() {
        return answers.stream().distinct().toList();
    }

    /** The model answers and the accepted ones, each as the statement that PostgreSQL runs. */
    List<String> models() {
        return Stream.concat(question.answers().stream(), question.acceptedAnswers().stream())
                .map(sql -> AnswerText.of(sql).sql())
                .toList();
    }

    Canonicalizer canonicalizer(Schema schema) {
        return new Canonicalizer(schema, question.options().forProofs());
    }
}
