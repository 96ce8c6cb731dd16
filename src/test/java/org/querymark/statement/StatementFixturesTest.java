package org.querymark.statement;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.querymark.edit.Edit;
import org.querymark.edit.SearchMode;
import org.querymark.grading.Grade;
import org.querymark.grading.QuestionGrader;
import org.querymark.grading.Verdict;
import org.querymark.schema.Dialect;
import org.querymark.support.Lists;

/**
 * Each fixture file has model answers, each after {@code ==}, with answers below them as {@code verdict | mistakes |
 * answer}, and perhaps {@code | fixed answer}.
 */
class StatementFixturesTest {
    record Fixture(Dialect dialect, String model, List<String> lines) {
        @Override
        public String toString() {
            return dialect.title() + ": " + model;
        }
    }

    static List<Fixture> fixtures() throws IOException {
        List<Fixture> fixtures = new ArrayList<>();
        for (String file : List.of("changes", "tables", "views")) {
            for (Dialect dialect : Dialect.values()) {
                try (InputStream in = Objects.requireNonNull(
                        StatementFixturesTest.class.getResourceAsStream(file + "-" + dialect.key() + ".txt"))) {
                    for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList()) {
                        if (line.startsWith("== ")) {
                            fixtures.add(new Fixture(dialect, line.substring(3), new ArrayList<>()));
                        } else if (!line.isBlank() && !line.startsWith("#")) {
                            fixtures.get(fixtures.size() - 1).lines().add(line);
                        }
                    }
                }
            }
        }
        return fixtures;
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void answersGetTheirVerdictsAndTheirFixesAreRight(Fixture fixture) {
        QuestionGrader question = Shop.in(fixture.dialect()).question(Shop.asking(fixture.model()));
        SoftAssertions softly = new SoftAssertions();
        for (String line : fixture.lines()) {
            List<String> parts = Lists.map(List.of(line.split(" \\| ", -1)), String::strip);
            String answer = parts.get(2);
            Grade grade = question.grade(answer, SearchMode.GREEDY);
            String kinds = grade.mistakes().stream()
                    .map(each -> Objects.requireNonNull(each.mistake()).kind().key())
                    .sorted()
                    .collect(Collectors.joining(" "));

            softly.assertThat(grade.verdict().key() + " " + kinds)
                    .as(answer)
                    .isEqualTo(parts.get(0) + " " + parts.get(1));
            softly.assertThat(grade.counterexamples().isEmpty())
                    .as("evidence of " + answer)
                    .isEqualTo(grade.verdict() != Verdict.WRONG);
            if (grade.fixedSql() != null) {
                softly.assertThat(question.grade(grade.fixedSql(), SearchMode.GREEDY)
                                .verdict()
                                .isRight())
                        .as(grade.fixedSql())
                        .isTrue();
            }
            if (parts.size() > 3) {
                softly.assertThat(grade.fixedSql()).as(answer).isEqualTo(parts.get(3));
            }
            for (Edit edit : grade.edits()) {
                softly.assertThat(edit.span() == null || edit.span().end() <= answer.length())
                        .as("place in " + answer)
                        .isTrue();
                softly.assertThat(edit.hint().toString()).doesNotContain(fixture.model());
                if (answer.matches("(UPDATE|DELETE) .*")) {
                    softly.assertThat(edit.hint().toString()).doesNotContain("your query", "SELECT DISTINCT");
                }
            }
        }
        softly.assertAll();
    }
}
