package org.querymark.edge;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.querymark.dataset.CounterexampleSearch;
import org.querymark.dataset.DatasetGenerator;
import org.querymark.dataset.Evidence;
import org.querymark.dataset.QuestionDatasets;
import org.querymark.dataset.TestedQuery;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Installation;

/** A question with one model answer, as the grader would prepare it. */
record EdgeQuestion(Installation installation, CounterexampleSearch search, EdgeCases cases) {
    static EdgeQuestion of(Installation installation, String model) {
        DatasetGenerator generator = new DatasetGenerator(installation);
        List<TestedQuery> models = List.of(TestedQuery.read(model, installation.schema()));
        QuestionDatasets datasets = generator.question(models, CompareOptions.DEFAULT);
        List<Dataset> stored = datasets.generate().datasets();
        return new EdgeQuestion(
                installation,
                datasets.search(stored),
                new EdgeCases(generator, models, CompareOptions.DEFAULT, stored));
    }

    static String resource(String file) {
        try (InputStream stream = EdgeQuestion.class.getResourceAsStream(file)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    TestedQuery read(String sql) {
        return TestedQuery.read(sql, installation.schema());
    }

    Optional<Evidence> counterexample(String answer) {
        return search.find(read(answer), 0);
    }

    /** The answer must be wrong. */
    Optional<List<EdgeCase>> excuse(String answer) {
        return cases.inquiry()
                .excuse(
                        read(answer),
                        List.of(counterexample(answer).orElseThrow().rows()));
    }
}
