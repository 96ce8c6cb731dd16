package org.querymark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradeCommandTest {
    private static final String ANSWERS = """
            student,question,sql
            <b>Zoë</b>,1,SELECT name FROM pet WHERE age > 2
            =bo,1,SELECT name FROM pet WHERE age >= 2 -- <script>
            cy,1,"SELECT name
            FROM pet WHERE agee > 2"
            ../di,1,-- nothing
            """;

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void writeFiles() throws IOException {
        write(
                "dump.sql",
                "DROP TABLE pet;\nCREATE TABLE pet (name text, age int);\nINSERT INTO pet VALUES ('Rex', 2), ('Tom', 5);");
        write(
                "assignment.yaml",
                "title: Pets\nschema: dump.sql\nquestions: [{id: 1, marks: 10, answers: [SELECT name FROM pet WHERE age > 2]}]");
        write("answers.csv", ANSWERS);
    }

    @Test
    void printsOneObjectForEachAnswerInOrderAndWritesAReport() throws IOException {
        Path report = folder.resolve("report");
        assertThat(grade("--format", "jsonl", "--report", report.toString(), "--hints", "where"))
                .isZero();

        List<JsonNode> results = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(out.toString())
                .readAll();
        assertThat(results)
                .extracting(result -> result.get("student").textValue() + " "
                        + result.get("verdict").textValue())
                .containsExactly("<b>Zoë</b> proved", "=bo wrong", "cy invalid", "../di blank");
        assertThat(results.get(0).get("question").textValue()).isEqualTo("1");
        assertThat(results.get(0).get("marks").intValue()).isEqualTo(10);
        assertThat(results.get(1).at("/counterexamples/0").asText()).contains("INSERT INTO pet");
        assertThat(results.get(2).get("message").asText()).startsWith("Line 2, column 16");
        assertThat(err.toString()).contains("dump.sql, line 1: skipped DROP");

        assertThat(Files.readString(report.resolve("index.html")))
                .contains("&lt;b&gt;Zoë", "students/di.html")
                .doesNotContain("<script", "<b>Zoë");
        assertThat(Files.readString(report.resolve("students/bo.html")))
                .contains("<b>Conditions</b>", "(−")
                .contains("on which it goes wrong")
                .doesNotContain("<script", "Zoë", "age &gt; 2", "index.html");
        assertThat(Files.readString(report.resolve("grades.csv"))).contains("../di,0,0");
    }

    @Test
    void withoutHintsAStudentsPageShowsNoEdit() throws IOException {
        Path report = folder.resolve("report");

        assertThat(grade("--report", report.toString(), "--hints", "none")).isZero();

        assertThat(Files.readString(report.resolve("students/bo.html")))
                .contains("on which it goes wrong")
                .doesNotContain("What to change", "<mark>");
    }

    @Test
    void gradesTheRestWhenAQuestionIsUnknownAndSaysSo() throws IOException {
        write("answers.csv", ANSWERS + "ed,7,SELECT 1\n");
        assertThat(grade("--format", "csv")).isEqualTo(Querymark.INCOMPLETE);
        assertThat(out.toString()).startsWith("student,question,verdict,marks").contains("\n'=bo,1,wrong,");
        assertThat(err.toString()).contains("line 7: there is no question `7`");
    }

    @Test
    void aRosterNamesTheStudentsAndListsWhoSubmittedNothing() throws IOException {
        write("answers.csv", "student,question,sql\n17,1,SELECT name FROM pet WHERE age > 2");
        write("roster.csv", "Email,ID number\na@example.org,17\nb@example.org,18");
        assertThat(grade("--roster", folder.resolve("roster.csv").toString())).isZero();
        assertThat(out.toString().lines()).contains("a@example.org  10", "b@example.org  not submitted", "1 proved");
    }

    @Test
    void refusesABrokenScriptAtItsLineBeforeAnyOutput() throws IOException {
        write(
                "dump.sql",
                "GRANT ALL ON pet TO me;\nCREATE TABLE pet (name text, age int);\nINSERT INTO pet VALUES ('Rex', 'old');");
        assertThat(grade()).isEqualTo(Querymark.UNUSABLE);
        assertThat(err.toString()).contains("dump.sql, line 3: invalid input syntax for type integer");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void aDryRunShowsHowAnUnknownLayoutIsMappedAndGradesNothing() throws IOException {
        write("answers.csv", "Wer,Abfrage\nal,SELECT name FROM pet");
        assertThat(grade("--dry-run")).isEqualTo(Querymark.UNUSABLE);
        assertThat(out.toString()).containsPattern("column 1 +Wer +ignore +al");

        assertThat(grade("--dry-run", "--map", "Wer=student")).isZero();
        assertThat(out.toString())
                .containsPattern("al +1 +SELECT name FROM pet")
                .doesNotContain("wrong");
        assertThat(grade("--map", "Wer=pupil")).isEqualTo(Querymark.UNUSABLE);
        assertThat(err.toString()).contains("`Wer=pupil`: a mapping is PART=MEANING");
    }

    @Test
    void countsTheBestAttemptAndDoesNotEndWellWithDamagedAnswers() throws IOException {
        write("answers.csv", """
                Last name,First name,Email address,Response 1
                One,Demo,a@example.org,USE pets;   SELECT name FROM pet WHERE age > 2
                One,Demo,a@example.org,SELECT name FROM pet WHERE 2
                """);
        assertThat(grade("--attempts", "best")).isEqualTo(Querymark.INCOMPLETE);
        assertThat(out.toString().lines()).contains("a@example.org  10", "1 proved");
        assertThat(err.toString()).contains("line 3: the answer of a@example.org to question 1 looks damaged");
    }

    @Test
    void refusesAMissingFile() throws IOException {
        Files.delete(folder.resolve("answers.csv"));
        assertThat(grade()).isEqualTo(Querymark.UNUSABLE);
        assertThat(err.toString().strip()).endsWith("answers.csv: there is no such file.");
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private int grade(String... options) {
        Stream<String> files = Stream.of(
                "grade",
                folder.resolve("assignment.yaml").toString(),
                folder.resolve("answers.csv").toString());
        return Querymark.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(files, Stream.of(options)).toArray(String[]::new));
    }
}
