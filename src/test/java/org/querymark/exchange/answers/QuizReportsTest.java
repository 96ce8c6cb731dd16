package org.querymark.exchange.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.querymark.exchange.answers.Reading.lines;
import static org.querymark.exchange.answers.Reading.table;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Student;
import org.querymark.grading.Grade;
import org.querymark.grading.Verdict;

class QuizReportsTest {
    /** Its rows are not in the order of the attempts. */
    private static final String ATTEMPTS = """
            Username,Started,Response 1,Response 2
            al,2 March 2030  1:05 PM,SELECT 3,-
            al,2 March 2030  9:05 AM,SELECT 2,SELECT 2
            bo,1 March 2030  9:00 AM,SELECT 0,-
            al,28 February 2030  11:00 PM,-,SELECT 1
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                // Blackboard, by user
                """
                Username,Last Name,Question ID 1,Question 1,Answer 1,Auto Score 1,Question ID 2,Question 2,Answer 2
                al,Demo,Question ID 1,Select the names,<p>SELECT 1</p>,,Question ID 2,Select a count,SELECT 2
                bo,Demo,Question ID 1,Select the names,<Unanswered>,0,Question ID 2,Select a count,<Unanswered>
                """,
                // Blackboard, by question and user
                """
                Username,Last Name,Question ID,Question,Answer,Possible Points
                al,Demo,Question ID 1,Select the names,SELECT 1,5
                al,Demo,Question ID 2,Select a count,SELECT 2,5
                """,
                // Brightspace
                """
                Org Defined ID,Username,Attempt #,Attempt Start,Section #,Q #,Q Type,Q Text,Answer,Answer Match,Score
                #7,#al,1,3/2/2030 9:00,,1,WR,Select the names,SELECT 1,,0
                #7,#al,1,3/2/2030 9:00,,2,WR,Select a count,SELECT 2,,0
                """,
                // Google Forms, as a quiz
                """
                Timestamp,Username,Total score,2) Count,2) Count [Score],2) Count [Feedback],Q1: Names,Remarks
                3/2/2030 9:00:00,al,0 / 2,SELECT 2,0 / 1,,SELECT 1,too hard
                """,
                // Titles that are the questions' texts, and marks beside the answers
                """
                Student,Count the owners,Q2 points,Name the pets,1
                al,SELECT 2,4,SELECT 1,5
                """,
                // Microsoft Forms
                """
                ID,Start time,Completion time,Username,Which pets are there?,How many owners?
                1,3/2/30 9:00,3/2/30 9:30,al,SELECT 1,SELECT 2
                """,
                "[[{\"username\": \"al\", \"response1\": \"SELECT 1\", \"response2\": \"SELECT 2\"}]]",
                "{\"student\": \"al\", \"question\": 1, \"sql\": \"SELECT 1\"}\n"
                        + "{\"sql\": \"SELECT 2\", \"student\": \"al\", \"question\": 2}"
            })
    void gradesOnlyTheColumnsThatHoldAnswers(String report) {
        Answers answers = table(report);
        assertThat(lines(answers)).containsExactlyInAnyOrder("al 1 SELECT 1", "al 2 SELECT 2");
        assertThat(answers.leftOut()).isZero();
    }

    @Test
    void readsCanvassStudentAnalysisWithItsNewestAttemptFirstAndNamesakesApart() {
        Answers answers = table("""
                name,id,sis_id,section,section_id,submitted,attempt,"71: Which pets,
                if any?",1.0,70: How many owners?,1.0,n correct,score
                Demo One,40,S1,A,5,2030-03-02 10:00:00 UTC,2,SELECT 11,0.0,SELECT 12,0.0,0,0.0
                Demo One,41,S2,A,5,2030-03-02 09:00:00 UTC,1,SELECT 21,0.0,,,0,0.0
                Demo One,40,S1,A,5,2030-03-01 10:00:00 UTC,1,SELECT 1,0.0,,0.0,0,0.0
                """);
        assertThat(lines(answers))
                .containsExactly(
                        "Demo One 1 SELECT 1",
                        "Demo One 1 SELECT 11",
                        "Demo One 41 1 SELECT 21",
                        "Demo One 2 SELECT 12");
        assertThat(answers.students().get(0)).isEqualTo(new Student("Demo One", "Demo One", "", "S1", "", "40", "A"));
        assertThat(answers.notes()).contains("Demo One: 2 attempts (line 5; line 3). " + Attempts.MERGE.rule() + ".");
        assertThat(answers.layout().certain()).isFalse();
    }

    @Test
    void followsTheQuestionsTextsWhereStudentsGotThemInDifferentOrders() {
        String shuffled = """
                Username,Question 1,Answer 1,Question 2,Answer 2
                al,Name the pets.,SELECT 1,How many?,SELECT 2
                bo,How many?,SELECT 2,Name the pets.,SELECT 1
                """;
        assertThat(lines(table(shuffled))).containsExactly("al 1 SELECT 1", "bo 1 SELECT 1");
        assertThat(table(shuffled).leftOut()).isEqualTo(2);
        assertThat(lines(table(shuffled, "How many?=question 2")))
                .containsExactly("al 1 SELECT 1", "al 2 SELECT 2", "bo 2 SELECT 2", "bo 1 SELECT 1");
    }

    @Test
    void moodlesHtmlDownloadIsWholeAndTheOthersAreWarnedOf() {
        Answers whole = table("""
                <!DOCTYPE html><html><body><table><tr><th>Last name</th><th>Response 1</th></tr>
                <tr><td>One</td><td>SELECT a -- mine
                  FROM t WHERE 1 &lt;= a AND b = '&lt;br&gt;'</td></tr></table></body></html>""");
        assertThat(lines(whole)).containsExactly("One 1 SELECT a -- mine\n  FROM t WHERE 1 <= a AND b = '<br>'");
        assertThat(whole.notes()).isEmpty();

        Answers cut = table("Last name,Response 1,Response 2\nOne,SELECT a FROM t WHERE 1,SELECT a FROM t");
        assertThat(cut.damaged()).isOne();
        assertThat(cut.notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("HTML table"),
                        note -> assertThat(note).startsWith("a.csv, line 2: the answer of One to question 1 looks"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | SELECT a FROM t WHERE b = 1 AND NOT a
            true  | SELECT a FROM t WHERE a  3 ORDER BY a
            true  | SELECT a FROM t WHERE a  (SELECT max(a) FROM t WHERE b = 1);
            true  | SELECT a FROM t WHERE b IN (SELECT b FROM u WHERE c
            true  | SELECT a FROM t GROUP BY a HAVING count(*)
            true  | -- mine   SELECT a FROM t
            true  | SELECT a -- the name   FROM t
            false | SELECT a FROM t   WHERE a BETWEEN 1 AND 2
            false | SELECT DISTINCT ON (a) a FROM t WHERE (a + b) > 3 OR EXISTS (SELECT 1) -- mine
            false | SELECT a FROM t JOIN u ON t.a  =  u.a WHERE active ORDER BY a
            false | SELECT a FROM t WHERE (a < 1 OR b IS NULL) AND c LIKE '--  from x'
            """)
    void findsTheTracesOfMoodlesDamage(boolean damaged, String sql) {
        assertThat(MoodleDamage.signIn(sql).isPresent()).isEqualTo(damaged);
    }

    @Test
    void takesAnAttemptWhole() {
        assertThat(lines(attempts(Attempts.FIRST))).containsExactly("al 2 SELECT 1", "bo 1 SELECT 0");
        assertThat(lines(attempts(Attempts.LAST))).containsExactly("bo 1 SELECT 0", "al 1 SELECT 3");
        Answers all = attempts(Attempts.BEST);
        assertThat(lines(all.with(Attempts.best(all.list(), QuizReportsTest::marksOfItsNumber), List.of())))
                .containsExactly("al 1 SELECT 2", "al 2 SELECT 2", "bo 1 SELECT 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELECT 1 | true  | 13/2/2030 9:00      | 1/2/2030 10:00
            SELECT 1 | true  | 2/13/30 9:00 AM     | 1/30/30 10:00 AM
            SELECT 1 | true  | 1.2.2030 10:00:01   | 1.2.2030 10:00:00
            SELECT 1 | true  | 47500.75            | 47500.5
            SELECT 2 | false | 1/2/2030 9:00       | 2/1/2030 9:00
            SELECT 2 | false | 2. März 2030, 09:00 | 1. März 2030, 09:00
            """)
    void ordersAttemptsByTheirTimesOrSaysThatItCannot(String last, boolean certain, String one, String other) {
        String json = """
                [{"student": "al", "started": "%s", "q1": "SELECT 1"}, {"student": "al", "started": "%s", "q1": "SELECT 2"}]""";
        Answers answers = Reading.read(InputFile.ofText("a.json", json.formatted(one, other)), Attempts.LAST);
        assertThat(lines(answers)).containsExactly("al 1 " + last);
        assertThat(answers.layout().certain()).isEqualTo(certain);
    }

    @Test
    void aTitleThatNamesAQuestionIsEnoughWhereNoAnswerLooksLikeSql() {
        assertThat(lines(table("student,1. Names,1. Names [Feedback]\nal,SELCT a FROM t,typo\n```")))
                .containsExactly("al 1 SELCT a FROM t");
    }

    @Test
    void withoutWholeAttemptsTheChoiceIsForEachQuestion() {
        InputFile file = InputFile.ofText("a.csv", "student,question,sql\nal,1,A\nal,1,B\nal,2,C");
        assertThat(lines(Reading.read(file, Attempts.FIRST))).containsExactly("al 1 A", "al 2 C");
    }

    @Test
    void aLayoutThatIsNotUnderstoodIsShownAndCanBeMapped() {
        String form = "Prüfung\n\nWer;Entwurf;Zweite;Erste\nal;SELECT 0;SELECT 2;SELECT 1\nA. L.;;SELECT 3;";
        Layout unknown = table(form).layout();
        assertThat(unknown.problem()).endsWith("It has: Wer, Entwurf, Zweite, Erste");
        assertThat(unknown.parts())
                .extracting(Layout.Part::sample)
                .containsExactly("al", "SELECT 0", "SELECT 2", "SELECT 1");

        Answers mapped = table(
                form, "wer=student", "column 2=ignore", "Zweite=question Q2", "Erste=question 1", "A. L.=student bo");
        assertThat(lines(mapped)).containsExactly("al 2 SELECT 2", "al 1 SELECT 1", "bo 2 SELECT 3");
        assertThat(mapped.layout().certain()).isTrue();
    }

    @Test
    void aQuestionThatIsMappedByHandIsTakenFromTheColumnThatWasGuessed() {
        Answers answers = table("student,Q1,Final\nal,SELECT 0,SELECT 1", "Final=question 1");
        assertThat(lines(answers)).containsExactly("al 1 SELECT 1");
        assertThat(answers.leftOut()).isOne();
    }

    @Test
    void refusesWhatItWouldMisread() {
        assertThatThrownBy(() -> table("student,Q1\nal,SELECT 1", "Q7=question 1"))
                .hasMessage("`Q7=question 1`: a.csv has no such column, file, question or student.");
        assertThatThrownBy(() -> table("student,Q1\nal,SELECT 1", "Q1=question 7"))
                .hasMessageContaining("The questions are 1, 2");
        assertThatThrownBy(() -> table("al,1,SELECT a FROM t\nbo,1,SELECT b FROM t", "column 1=student"))
                .hasMessageContaining("Put a row of titles above it");
        assertThatThrownBy(() -> table("[{\"student\": \"al\",\n\"answers\": {\"1\": \"SELECT 1\"}}]"))
                .hasMessageStartingWith("a.csv, line 2: a table in JSON");
    }

    private static Answers attempts(Attempts choice) {
        return Reading.read(InputFile.ofText("a.csv", ATTEMPTS), choice);
    }

    private static Grade marksOfItsNumber(Answer answer) {
        BigDecimal marks = new BigDecimal(answer.sql().substring("SELECT ".length()));
        return new Grade(Verdict.WRONG, marks, BigDecimal.TEN, null, List.of(), List.of(), 0, null, null, "");
    }
}
