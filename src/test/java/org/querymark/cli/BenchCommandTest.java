package org.querymark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("pets.sql"), "CREATE TABLE pet (name text, age int);");
        Files.writeString(
                folder.resolve("pets.yaml"),
                "title: Pets\nschema: pets.sql\nquestions: [{id: 1, marks: 10, answers: [SELECT name FROM pet WHERE age > 2]}]");
        Files.writeString(folder.resolve("answers.csv"), """
                student,question,sql
                a,1,SELECT name FROM pet WHERE age > 2
                b,1,SELECT name FROM pet WHERE age >= 2
                c,1,SELECT name FROM pet WHERE age >= 2
                d,1,SELECT name FORM pet
                """);
    }

    @Test
    void measuresEveryPart() {
        assertThat(bench("--warm-up", "1", "--rounds", "1")).as(err::toString).isZero();

        assertThat(out.toString())
                .containsPattern("answers +4: 1 proved, 2 wrong, 1 invalid")
                .containsPattern("ratio +\\d+\\.\\d\\d by the clock")
                .containsPattern("results that changed between rounds +0")
                .containsPattern("any answer +median .*\\(3 measured\\)")
                .containsPattern("parse and canonicalize +median .*\\(2 measured\\)")
                .containsPattern("greedy gives the same marks +1 of 1 answers")
                .containsPattern("generation +median .*\\(1 measured\\)");
    }

    @Test
    void holdsAStatementAgainstItsQuery() throws IOException {
        Files.writeString(
                folder.resolve("pets.yaml"),
                "dialect: sqlite\nschema: pets.sql\nquestions: [{id: 1, marks: 10, answers: [DELETE FROM pet WHERE age > 2]}]");
        Files.writeString(
                folder.resolve("answers.csv"),
                "student,question,sql\na,1,DELETE FROM pet WHERE age >= 3\nb,1,SELECT 1\n");

        assertThat(bench("--warm-up", "1", "--only", "whole,statements"))
                .as(err::toString)
                .isZero();

        assertThat(out.toString())
                .containsPattern("statement +median .*\\(1 measured\\)")
                .containsPattern("ratio +\\d+\\.\\d\\d in all")
                .doesNotContain("plain checker");
    }

    @Test
    void refusesToMeasureNoRounds() {
        assertThat(bench("--rounds", "0")).isEqualTo(Querymark.UNUSABLE);
        assertThat(err.toString()).contains("at least 1");
    }

    private int bench(String... options) {
        Stream<String> files = Stream.of(
                "bench",
                folder.resolve("pets.yaml").toString(),
                folder.resolve("answers.csv").toString());
        return Querymark.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(files, Arrays.stream(options)).toArray(String[]::new));
    }
}
