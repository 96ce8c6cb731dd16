package org.querymark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
    private static final String ASSIGNMENT = """
            title: Books
            schema: schema.sql
            questions:
              - id: thick
                text: Thick books.
                marks: 1
                answers: [SELECT id FROM book WHERE pages >= 51, SELECT id FROM book]
            """;

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int explain(String sql, String question) throws IOException {
        Files.writeString(folder.resolve("schema.sql"), "CREATE TABLE book (id integer PRIMARY KEY, pages integer);");
        Path assignment = Files.writeString(folder.resolve("assignment.yaml"), ASSIGNMENT);
        return Querymark.run(
                new PrintWriter(out),
                new PrintWriter(err),
                "explain",
                assignment.toString(),
                sql,
                "--question",
                question);
    }

    @Test
    void showsEachRuleWithTheSqlAfterIt() throws IOException {
        assertThat(explain("SELECT DISTINCT id FROM book WHERE NOT pages <= 50", "thick"))
                .isZero();

        assertThat(out.toString())
                .containsSubsequence(
                        "-- 1. PushNot",
                        "SELECT DISTINCT id FROM book WHERE 50 < pages;",
                        "-- 2. Arrange",
                        "-- 3. MergeRanges",
                        "SELECT DISTINCT id AS c1 FROM book b1 WHERE 51 <= pages;",
                        "-- 4. RemoveDistinct",
                        "SELECT id AS c1 FROM book b1 WHERE 51 <= pages;",
                        "-- Model answer 1 proves the query right",
                        "-- Model answer 2 gives no proof");
    }

    @Test
    void saysHowTheSolverProvesWhatTheRulesDoNot() throws IOException {
        assertThat(explain("SELECT id FROM book WHERE pages * 2 > 100", "thick"))
                .isZero();

        assertThat(out.toString())
                .containsSubsequence(
                        "-- Model answer 1 proves the query right: by Z3, the same rows of the tables give",
                        "-- The solver read the query as",
                        "-- Model answer 2 gives no proof: Z3 could not rule out a difference");
    }

    @Test
    void saysWhereAQueryIsInvalid() throws IOException {
        assertThat(explain("SELECT idd FROM book", "thick")).isEqualTo(Querymark.UNUSABLE);

        assertThat(err.toString()).contains("Line 1, column 8", "idd");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void namesTheQuestionsIfThereIsNoSuchOne() throws IOException {
        assertThat(explain("SELECT id FROM book", "thin")).isEqualTo(Querymark.UNUSABLE);

        assertThat(err.toString()).contains("There is no question thin. The questions are thick.");
    }
}
