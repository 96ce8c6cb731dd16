package org.querymark.exchange.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Student;
import org.querymark.exchange.Zips;
import org.querymark.exchange.sheet.OutputTable;
import org.querymark.exchange.sheet.OutputTable.Cell;

class AnswersTest {
    private static final List<String> QUESTIONS = List.of("1", "2", "3.1");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "student,question,sql\nZoë,1,\"SELECT a,\nb\"\nbo,3.1,-- none",
                "Exam, \"spring\n\nSQL;Question;STUDENT\r\n\"SELECT a,\r\nb\";Q1;Zoë\r\n;;\r\n-- none;3,1;bo\r\n",
                "sep=\t\n Student \tquestion_id\tAnswer\tremark\nZoë\t1.0\t\"SELECT a,\nb\"\nbo\u00a0\t3.1\t'-- none\tlate\n",
                "student, question, sql,,\nZoë, 01, \"SELECT a,\nb\",,\nbo, 3.1, -- none,,",
                "Student,Q1,Q2,Q3.1\nZoë,\"SELECT a,\nb\",,\nbo,,-,-- none"
            })
    void readsATableHoweverItWasSaved(String csv) {
        Answers answers = read(csv);
        assertThat(lines(answers)).containsExactly("Zoë 1 SELECT a,\nb", "bo 3.1 -- none");
        assertThat(answers.notes()).isEmpty();
    }

    @Test
    void readsAWorkbookWithNumbersForIds() {
        byte[] xlsx = new OutputTable(
                        "Exam",
                        List.of(
                                List.of(Cell.of("Student"), Cell.of("Question"), Cell.of("SQL")),
                                List.of(
                                        Cell.of(new BigDecimal("20240001")),
                                        Cell.of(new BigDecimal("3.1000000000000001")),
                                        Cell.of("SELECT 1"))))
                .xlsx();
        assertThat(lines(Answers.read(InputFile.of("a.xlsx", xlsx), QUESTIONS)))
                .containsExactly("20240001 3.1 SELECT 1");
    }

    @Test
    void reportsUnknownQuestionsRepeatsAndNamelessRows() {
        Answers answers = read("student,question,sql\nal,1,\"A\n\"\nal,9,B\nbo,9,C\nal,1,D\n,2,E");
        assertThat(lines(answers)).containsExactly("al 1 A\n", "al 1 D");
        assertThat(answers.leftOut()).isEqualTo(3);
        assertThat(answers.notes())
                .satisfiesExactlyInAnyOrder(
                        note -> assertThat(note)
                                .startsWith("a.csv, line 4: there is no question `9`, so 2 answers are left out"),
                        note -> assertThat(note)
                                .startsWith("a.csv, line 6: al answers question 1 again, after a.csv, line 2"),
                        note -> assertThat(note).startsWith("a.csv, line 7: no student is named"));
    }

    @Test
    void refusesAnAmbiguousTableWithItsCause() {
        assertThatThrownBy(() -> read("student,question,sql\nal,1,SELECT a, b"))
                .hasMessageStartingWith("a.csv, line 2: this row has 4 cells");
        assertThatThrownBy(() -> read("student,question,sql\nal,1,x\nbo,1,\"SELECT"))
                .hasMessageStartingWith("a.csv, line 3: a quoted cell");
        assertThatThrownBy(() -> read("who,what\nal,1"))
                .hasMessageContaining("student, question and sql")
                .hasMessageEndingWith("It has: who, what");
        assertThatThrownBy(() -> read("student,question,sql,SQL\nal,1,a,b"))
                .hasMessageContaining("two columns are called `SQL`");
        assertThatThrownBy(() -> read("Surname,First name,Grade/10,Q. 1 /1\nA,B,1,1"))
                .hasMessageContaining("Download the Responses report");
    }

    @Test
    void readsMoodlesResponsesByPositionWhenQuestionsHaveNames() {
        Answers answers = Answers.read(InputFile.ofText("a.csv", """
                Last name,First name,ID number,Email address,State,Grade/2.0,Question 1,Response 1,Right answer 1,Response 2
                One,Demo,7,one@example.org,Finished,-,Which?,SELECT 1,SELECT 0,-
                Two,Demo,8,two@example.org,In progress,-,Which?,-,SELECT 0,SELECT 2
                Overall average,,,,,1.0,,,,
                """), List.of("joins", "sums"));
        assertThat(lines(answers)).containsExactly("one@example.org joins SELECT 1", "two@example.org sums SELECT 2");
        assertThat(answers.students().get(0))
                .extracting(Student::name, Student::idNumber)
                .containsExactly("Demo One", "7");
        assertThat(answers.notes()).hasSize(3).anyMatch(note -> note.contains("Response 2 is question sums"));
    }

    @Test
    void dividesAStudentsFileAtItsNumberedComments() {
        Answers answers = zipped("exam/al.sql", """
                -- Exam 2024
                -- -- 1. (10 points) List the
                -- --    2 oldest pets.
                SELECT 'unclosed FROM pet;

                -- -- 2. Count them.
                SELECT count(*)
                -- 1. first I count
                FROM pet;
                /* Question 3.1 */
                -- no idea
                -- -- 7. Extra
                SELECT 7;
                """);
        assertThat(lines(answers))
                .containsExactly(
                        "al 1 SELECT 'unclosed FROM pet;",
                        "al 2 SELECT count(*)\n-- 1. first I count\nFROM pet;",
                        "al 3.1 ");
        assertThat(answers.notes())
                .singleElement()
                .asString()
                .startsWith("exam/al.sql, line 12: there is no question `7`");
    }

    @Test
    void tellsHeadingsFromNumberedListsInTheSameStyle() {
        Answers answers = zipped("al.sql", """
                -- 1. Names
                -- 2. Counts

                -- 1. Names
                SELECT name FROM pet

                -- 2. Counts. Take care:
                -- 1. NULLs do not count
                SELECT count(age) FROM pet;
                /*********
                 * Question 3.1
                 *********/
                SELECT 3
                ##########
                """);
        assertThat(lines(answers))
                .containsExactly("al 1 SELECT name FROM pet", "al 2 SELECT count(age) FROM pet;", "al 3.1 SELECT 3");
        assertThat(answers.notes()).isEmpty();
    }

    @Test
    void namesStudentsAsMoodleCanvasAndFoldersDo() {
        assertThat(lines(zipped("Demo One_41_assignsubmission_file_/exam.sql", "--Q1\nA")))
                .containsExactly("Demo One 1 A");
        assertThat(zipped("onedemo_LATE_5512_90210_exam.sql", "# 1)\nA")
                        .students()
                        .get(0)
                        .canvasId())
                .isEqualTo("5512");
        assertThat(lines(zipped("al/q1.sql", "A", "al/q2.sql", "B", "bo/q1.sql", "C")))
                .containsExactly("al 1 A", "al 2 B", "bo 1 C");
    }

    @Test
    void aFileBesideTheStudentsFoldersDoesNotMakeThemOneStudent() {
        assertThat(lines(zipped("al/exam.sql", "-- 1\nA", "bo/exam.sql", "-- 1\nB", "cy.sql", "-- 1\nC")))
                .containsExactly("al 1 A", "bo 1 B", "cy 1 C");
    }

    @Test
    void oneStudentsUnusableFileSparesTheOthers() {
        Answers answers = zipped(
                "al.sql",
                "-- 1\nA",
                "bo.sql",
                "{\\rtf1 x}",
                "cy.sql",
                "SELECT 1",
                "di.docx",
                "x",
                "__MACOSX/._al.sql",
                "x");
        assertThat(lines(answers)).containsExactly("al 1 A");
        assertThat(answers.leftOut()).isEqualTo(3);
        assertThat(String.join("\n", answers.notes()))
                .contains("bo.sql: it is rich text", "cy.sql: no comment", "di.docx");
    }

    private static Answers read(String csv) {
        return Answers.read(InputFile.ofText("a.csv", csv), QUESTIONS);
    }

    private static Answers zipped(String... namesAndTexts) {
        List<InputFile> files = IntStream.range(0, namesAndTexts.length / 2)
                .mapToObj(i -> InputFile.ofText(namesAndTexts[2 * i], namesAndTexts[2 * i + 1]))
                .toList();
        return Answers.read(InputFile.of("a.zip", Zips.pack(files)), QUESTIONS);
    }

    private static List<String> lines(Answers answers) {
        return answers.list().stream()
                .map(answer -> answer.student().key() + " " + answer.question() + " " + answer.sql())
                .toList();
    }
}
