package org.querymark.exchange.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.querymark.exchange.answers.Reading.lines;
import static org.querymark.exchange.answers.Reading.zip;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Student;
import org.querymark.exchange.Zips;

class SubmittedFilesTest {
    private static final String BOTH = "-- 1.\nA\n-- 2.\nB";

    /** A path that ends in + stands for a file with headings for both questions. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            al/1 al/2                                               | al:1 al:2
            exam/al/1 exam/al/2                                     | al:1 al:2
            al/q1_names al/q2_count                                 | al:1 al:2
            al/01-names al/Task2 bo/lab3Q1 bo/q2(1)                 | al:1 al:2 bo:1 bo:2
            al_q1 al_q2 bo_q1                                       | al:1 al:2 bo:1
            exam/al_q1 exam/al_q2                                   | al:1 al:2
            exam/q1-al exam/q1-bo exam/q2-bo                        | al:1 bo:1 bo:2
            al_1 al_2 bo_2                                          | al:1 al:2 bo:2
            q1/al q1/bo q2/al                                       | al:1 al:2 bo:1
            al/q1/query al/q2/query bo/q1/query                     | al:1 al:2 bo:1
            al/lab/q1 bo/lab/q1 bo/lab/q2                           | al:1 bo:1 bo:2
            mon/al/q1 mon/bo/q1 tue/cy/q1 tue/di/q1                 | al:1 bo:1 cy:1 di:1
            al/lab+ bo/homework+                                    | al:1 al:2 bo:1 bo:2
            mon/al+ mon/bo+ tue/cy+ tue/di+                         | al:1 al:2 bo:1 bo:2 cy:1 cy:2 di:1 di:2
            al+ late/bo+                                            | al:1 al:2 bo:1 bo:2
            exam/1+ exam/2+                                         | 1:1 1:2 2:1 2:2
            1/lab+ 2/lab+                                           | 1:1 1:2 2:1 2:2
            q1 q2                                                   | subs:1 subs:2
            onedemo_512_901_q1 onedemo_LATE_512_902_q2-1            | onedemo_512:1 onedemo_512:2
            onedemo512_question_71_901_x onedemo512_question_72_902_x | onedemo_512:1 onedemo_512:2
            One_41_assignsubmission_file_/1 One_41_assignsubmission_file/2 | One:1 One:2
            Lab_2_al_x_attempt_2030-03-01-10-00-00_q1 Lab_2_bo_attempt_2030-03-01-11-00-00_q2 | al_x:1 bo:2
            """)
    void findsWhoAnswersWhatFromTheNames(String paths, String expected) {
        String[] files = Arrays.stream(paths.split(" "))
                .flatMap(path -> Stream.of(path.replace("+", "") + ".sql", path.endsWith("+") ? BOTH : "A"))
                .toArray(String[]::new);
        Answers answers = read(files);
        assertThat(answers.list())
                .extracting(answer -> answer.student().key() + ":" + answer.question())
                .containsExactlyInAnyOrder(expected.split(" "));
        assertThat(answers.leftOut()).isZero();
    }

    @Test
    void withOneQuestionNumberedFilesAreStudents() {
        assertThat(lines(Answers.read(zip("a.zip", "exam/1.sql", "A", "exam/2.sql", "B"), List.of("1"))))
                .containsExactly("1 1 A", "2 1 B");
        assertThat(lines(Answers.read(zip("a.zip", "al/1.sql", "A"), List.of("1"))))
                .containsExactly("al 1 A");
    }

    @Test
    void brightspacesFoldersAreAttemptsInTheOrderOfTheirDates() {
        InputFile download = zip(
                "a.zip",
                "51-90 - Demo One - Apr 1, 2030 1005 AM/q1.sql",
                "third",
                "51-90 - Demo One - Apr 1, 2030 926 AM/q1.sql",
                "second",
                "51-90 - Demo One - Mar 30, 2030 1100 PM - lab.sql",
                BOTH,
                "index.html",
                "<html>");
        Answers merged = Reading.read(download, Attempts.MERGE);
        assertThat(lines(merged)).containsExactly("Demo One 1 third", "Demo One 2 B");
        assertThat(merged.notes()).singleElement().asString().startsWith("Demo One: 3 attempts (Mar 30");
        assertThat(lines(Reading.read(download, Attempts.FIRST))).containsExactly("Demo One 1 A", "Demo One 2 B");
    }

    @Test
    void blackboardsReceiptsNameTheStudentAndMayHoldTheAnswers() {
        String receipt = "Name: Demo %s (s_%s)\nAssignment: Lab\n\nSubmission Field:\n%s\n\nComments:\nnone\n";
        Answers answers = read(
                "Lab_s_1_attempt_2030-03-01-10-00-00.txt",
                receipt.formatted("One", "1", "There is no student submission text data for this assignment."),
                "Lab_s_1_attempt_2030-03-01-10-00-00_q1.sql",
                "A",
                "Lab_s_2_attempt_2030-03-01-10-00-00.txt",
                receipt.formatted("Two", "2", "<p>-- 2.</p><p>SELECT 2</p>"));
        assertThat(lines(answers)).containsExactly("s_1 1 A", "s_2 2 SELECT 2");
        assertThat(answers.students()).extracting(Student::name).containsExactly("Demo One", "Demo Two");
        assertThat(answers.leftOut()).isZero();
    }

    @Test
    void readsWhatWasTypedIntoMoodleOrCanvas() {
        assertThat(lines(read(
                        "Demo One_41_assignsubmission_onlinetext_/onlinetext.html",
                        "<!DOCTYPE html><html><body><p>-- 1.<br>SELECT 1 &lt; 2</p></body></html>",
                        "twodemo_512_text.html",
                        "<html><head><title>Lab</title></head><body><h1>Lab</h1><div><p>-- 2.</p><p>B</p></div>")))
                .containsExactly("Demo One 1 SELECT 1 < 2", "twodemo_512 2 B");
    }

    @Test
    void opensStudentsZipsAndLeavesOutADamagedOne() {
        InputFile download = InputFile.of(
                "a.zip",
                Zips.pack(List.of(
                        zip("onedemo_512_901_lab.zip", "lab/q1.sql", "A", "lab/q2.sql", "B"),
                        zip("bo.zip", "q1.sql", "C"),
                        InputFile.ofText("cy.zip", "no zip"))));
        Answers answers = Reading.read(download, Attempts.MERGE);
        assertThat(lines(answers)).containsExactly("bo 1 C", "onedemo_512 1 A", "onedemo_512 2 B");
        assertThat(answers.notes()).singleElement().asString().startsWith("cy.zip: it is damaged");
    }

    @Test
    void aChoiceOfDatabaseAboveTheFirstHeadingIsNoLostAnswer() {
        assertThat(read("al.sql", "USE lab;\n" + BOTH).notes()).isEmpty();
        assertThat(read("al.sql", "SELECT 0;\n" + BOTH).notes()).hasSize(1);
    }

    @Test
    void aNameThatMayBeTheAssignmentsIsNotTakenForAQuestionsInSilence() {
        assertThat(read("al/task1.sql", "SELECT 1;\nSELECT 2;").notes())
                .singleElement()
                .asString()
                .contains("its 2 queries are one answer, to question 1");
        assertThat(lines(read("task1_al.sql", "-- 1.\nA", "task1_bo.sql", BOTH)))
                .containsExactly("task1_al 1 A", "task1_bo 1 A", "task1_bo 2 B");
    }

    @Test
    void filesAreMappedByHand() {
        InputFile files = zip("a.zip", "x/names.sql", "A", "x/count.md", "B", "x/notes.pdf", "%PDF", "y/q1.sql", "C");
        assertThat(Reading.read(files, Attempts.MERGE).leftOut()).isEqualTo(3);
        Answers mapped = Reading.read(
                files, Attempts.MERGE, "names.sql=question 1", "*.md=question 2", "*.pdf=ignore", "x/*=student al");
        assertThat(lines(mapped)).containsExactly("al 2 B", "al 1 A", "y 1 C");
        assertThat(mapped.leftOut()).isZero();
    }

    private static Answers read(String... pathsAndTexts) {
        return Reading.read(zip("subs.zip", pathsAndTexts), Attempts.MERGE);
    }
}
