package org.querymark.dataset;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.solver.BoundedSolver;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.TestSchemas;
import org.querymark.solver.Z3;

/** Reads the fixture files: blocks of a title in a comment and statements that each end a line with a semicolon. */
public final class Cases {
    public record Case(String title, List<String> queries) {
        @Override
        public String toString() {
            return title;
        }
    }

    /** A search against a question's only model answer, for answers as texts. */
    public record Search(Installation installation, CounterexampleSearch search) {
        Optional<Evidence> find(String answer) {
            return search.find(TestedQuery.read(answer, installation.schema()), 0);
        }

        public boolean differs(String answer) {
            return search.find(TestedQuery.read(answer, installation.schema()), 0)
                    .isPresent();
        }
    }

    private Cases() {}

    public static Installation college() {
        return TestSandbox.install(TestSchemas.COLLEGE_DDL);
    }

    public static List<Case> read(String file) {
        try (InputStream stream = Cases.class.getResourceAsStream(file)) {
            return Stream.of(new String(stream.readAllBytes(), StandardCharsets.UTF_8).split("\\R\\R"))
                    .map(block -> block.split("\\R", 2))
                    .map(block -> new Case(block[0].substring("-- ".length()), List.of(block[1].split(";(\\R|$)"))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A search for counterexamples with nothing stored. */
    public static Search search(Installation installation, String model) {
        return new Search(installation, question(installation, model).search(List.of()));
    }

    public static QuestionDatasets question(Installation installation, String... models) {
        return new DatasetGenerator(installation).question(subjects(installation, models), CompareOptions.DEFAULT);
    }

    public static List<TestedQuery> subjects(Installation installation, String... queries) {
        return Stream.of(queries)
                .map(sql -> TestedQuery.read(sql, installation.schema()))
                .toList();
    }

    public static GeneratorContext context(Installation installation) {
        return GeneratorContext.of(installation, new BoundedSolver(Z3::problem), 1);
    }

    static List<String> column(Dataset dataset, String table, String column) {
        return dataset.tables().stream()
                .filter(rows -> rows.table().name().equals(table))
                .flatMap(rows -> rows.rows().values().stream()
                        .map(row -> row.get(rows.rows().columns().indexOf(column))))
                .toList();
    }
}
