package org.querymark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.querymark.mistake.MistakeKind;

class CheckCommandTest {
    private static final String QUESTIONS = """
            title: Books
            schema: schema.sql
            questions:
              - id: thick
                text: Thick books.
                marks: 1
                answers: [SELECT id FROM book WHERE pages > 50, SELECT id FROM book WHERE pages >= 50]
              - id: broken
                text: Authors.
                marks: 1
                answers: [SELECT author FROM book]
              - id: sound
                text: All books.
                marks: 1
                answers: [SELECT pages FROM book]
            """;

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int check(String... options) throws IOException {
        Files.writeString(folder.resolve("schema.sql"), "CREATE TABLE book (id integer PRIMARY KEY, pages integer);");
        Path assignment = Files.writeString(folder.resolve("assignment.yaml"), QUESTIONS);
        String[] arguments = Stream.concat(Stream.of("check", assignment.toString()), Stream.of(options))
                .toArray(String[]::new);
        return Querymark.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }

    @Test
    void reportsOnEveryQuestionThoughOneIsUnusable() throws IOException {
        assertThat(check()).isEqualTo(Querymark.UNUSABLE);

        assertThat(out.toString())
                .containsSubsequence(
                        "Question thick: ",
                        "warning: Model answers 1 and 2 disagree",
                        "INSERT INTO book (id, pages) VALUES",
                        ", 50);",
                        "(0 rows)",
                        "(1 row)",
                        "Question broken: cannot be graded",
                        "Question sound: ",
                        "mutants killed",
                        "3 questions checked: 1 error, 1 warning.");
        assertThat(err.toString()).contains("Question broken, model answer 1", "author");
    }

    @Test
    void failsOnAWarningIfStrict() throws IOException {
        assertThat(check("--question", "thick", "--strict", "--datasets")).isEqualTo(Querymark.INCOMPLETE);

        assertThat(out.toString())
                .contains("dataset 1:", "(all tables are empty)", "1 question checked")
                .doesNotContain("sound");
    }

    @Test
    void listsAClasssMistakesAsLinesForTheBundle() throws IOException {
        Files.writeString(
                folder.resolve("answers.csv"),
                "student,question,sql\nal,sound,SELECT pages FORM book\nbo,sound,select PAGES form BOOK\ncy,thick,x");

        assertThat(check(
                        "--question",
                        "sound",
                        "--answers",
                        folder.resolve("answers.csv").toString()))
                .isZero();

        assertThat(out.toString()).containsPattern("typo.*: " + MistakeKind.TYPO.deduction() + "%  # 2 answers");
    }

    @Test
    void namesTheQuestionsIfOneIsUnknown() throws IOException {
        assertThat(check("--question", "thin")).isEqualTo(Querymark.UNUSABLE);

        assertThat(err.toString()).contains("There is no question thin. The questions are thick, broken, sound.");
    }
}
