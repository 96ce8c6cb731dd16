package org.querymark.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.querymark.edit.SearchMode;
import org.querymark.edit.Weights;
import org.querymark.sandbox.Limits;
import org.querymark.sandbox.Sandbox;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.Assumptions;
import org.querymark.schema.TestSchemas;

class QuestionGraderTest {
    private static final String SAMPLE = """
            INSERT INTO school VALUES ('art', 'Arts', 10);
            INSERT INTO student VALUES (1, 'Alder', 'art', 50, NULL), (2, 'Beech', NULL, 10, NULL);
            """;
    private static final String MODEL = "SELECT name FROM student WHERE credits > 30";

    private static AssignmentGrader college;
    private static QuestionGrader question;

    @BeforeAll
    static void open() {
        college = open(TestSandbox.get());
        question = college.question(asking(MODEL));
    }

    @AfterAll
    static void close() {
        college.close();
    }

    private static AssignmentGrader open(Sandbox sandbox) {
        return new Grader(sandbox)
                .open(new Assignment(
                        "College", TestSchemas.COLLEGE_DDL, SAMPLE, Assumptions.NONE, Weights.EVEN, null, List.of()));
    }

    private static Question asking(String... models) {
        return new Question("1", "Who?", BigDecimal.TEN, List.of(models));
    }

    private static Grade grade(String sql) {
        return question.grade(sql, SearchMode.GREEDY);
    }

    private static Grade grade(Question asked, String sql) {
        return college.question(asked, question.datasets()).grade(sql, SearchMode.GREEDY);
    }

    @Test
    void anotherFormOfTheModelAnswerIsProvedAndJoinsItsCluster() {
        Grade grade = grade("select s.name from student s where not 30 >= s.credits; -- done");

        assertThat(grade.verdict()).isEqualTo(Verdict.PROVED);
        assertThat(grade.marks()).isEqualByComparingTo("10");
        assertThat(grade.cluster()).isEqualTo(grade(MODEL).cluster());
    }

    @Test
    void anAnswerThatFillsATableIsGradedButNeverProved() {
        String filling =
                "CREATE TABLE few (who text NOT NULL); INSERT INTO few SELECT name FROM student WHERE credits %s 30; SELECT who FROM few";

        assertThat(grade(filling.formatted(">")).verdict()).isEqualTo(Verdict.PASSED);
        Grade wrong = grade(filling.formatted(">="));
        assertThat(wrong.verdict()).isEqualTo(Verdict.WRONG);
        assertThat(wrong.edits()).hasSize(1);
        assertThat(wrong.fixedSql()).isEqualTo(filling.formatted(">"));
    }

    @Test
    void aCapOnTheDepthOfARecursionCostsOneEdit() {
        String model = """
                WITH RECURSIVE line (id) AS (SELECT id FROM teacher WHERE mentor IS NULL
                UNION SELECT t.id FROM teacher t JOIN line ON t.mentor = line.id) SELECT id FROM line""";
        String answer = """
                WITH RECURSIVE line (id, depth) AS (SELECT id, 0 FROM teacher WHERE mentor IS NULL
                UNION ALL SELECT t.id, depth + 1 FROM teacher t JOIN line ON t.mentor = line.id%s) SELECT id FROM line""";

        Grade grade = college.question(asking(model)).grade(answer.formatted(" WHERE depth < 5"), SearchMode.GREEDY);

        assertThat(grade.edits()).hasSize(1);
        assertThat(grade.fixedSql()).isEqualTo(answer.formatted(""));
    }

    @Test
    void aRightAnswerThatGivesNoTreePasses() {
        assertThat(grade("select (s).name from student s where credits > 30").verdict())
                .isEqualTo(Verdict.PASSED);
    }

    @Test
    void aWrongAnswerThatGivesNoTreeHasEvidenceAndAFix() {
        Grade grade = grade("select (s).name from student s where credits > 31");

        assertThat(grade.verdict()).isEqualTo(Verdict.WRONG);
        assertThat(grade.counterexamples()).hasSize(1);
        assertThat(grade(grade.fixedSql()).verdict().isRight()).isTrue();
    }

    @Test
    void aSlipThatTheSampleDataHidesCostsOneEdit() {
        Grade grade = grade("select name\nfrom student where credits >= 30");

        assertThat(grade.verdict()).isEqualTo(Verdict.WRONG);
        assertThat(grade.passesSample()).isTrue();
        assertThat(grade.counterexamples()).singleElement().satisfies(found -> {
            assertThat(found.database().rowCount()).isEqualTo(1);
            assertThat(found.extraRows()).containsExactly(0);
        });
        assertThat(grade.edits()).hasSize(1);
        assertThat(grade.fixedSql()).isEqualTo("select name\nfrom student where credits > 30");
        assertThat(grade.marks()).isStrictlyBetween(new BigDecimal("5"), BigDecimal.TEN);
    }

    @Test
    void anInvalidAnswerGetsItsPlaceAndARepair() {
        String sql = "select name\nfrom student wher credits > 30";
        Grade grade = grade(sql);

        assertThat(grade.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(grade.problem().describe(sql)).startsWith("Line 2, column");
        assertThat(grade.fixedSql()).isEqualToIgnoringCase("select name\nfrom student where credits > 30");
        assertThat(grade.marks()).isStrictlyBetween(new BigDecimal("5"), BigDecimal.TEN);
    }

    @Test
    void anInvalidAnswerIsNotProvedByItsForm() {
        assertThat(grade("select name from student where credits > 30 order by name + 1")
                        .verdict())
                .isEqualTo(Verdict.INVALID);
    }

    @Test
    void anInvalidAnswerIsNotTakenForARightOneWithTheSameTokens() {
        assertThat(grade("select name from student where credits > 30 and true").verdict())
                .isEqualTo(Verdict.PROVED);
        assertThat(grade("select name from student where credits > 30and true").verdict())
                .isEqualTo(Verdict.INVALID);
    }

    @Test
    void ofSeveralQueriesTheLastIsGradedIfAllAreValid() {
        assertThat(grade("select id from student; " + MODEL).verdict()).isEqualTo(Verdict.PROVED);
        assertThat(grade(MODEL + "; select id from student").verdict()).isEqualTo(Verdict.WRONG);
        assertThat(grade("select nothing from nowhere; " + MODEL).verdict()).isEqualTo(Verdict.INVALID);
        assertThat(grade(MODEL + "; commit").verdict()).isEqualTo(Verdict.INVALID);
    }

    @Test
    void nonsenseEarnsNothingAndItsHintQuotesNoModelAnswer() {
        Grade grade = grade("select 1");

        assertThat(grade.marks()).isZero();
        assertThat(grade.edits())
                .singleElement()
                .satisfies(edit -> assertThat(edit.hint().toString()).doesNotContain("credits"));
    }

    @Test
    void commentsAloneAreBlank() {
        Grade grade = grade("-- later");

        assertThat(grade.verdict()).isEqualTo(Verdict.BLANK);
        assertThat(grade.marks()).isZero();
    }

    @Test
    void oneOfSeveralModelAnswersIsEnough() {
        Question either = asking(MODEL, "SELECT email FROM student");

        assertThat(grade(either, "select s.email from student s").verdict()).isEqualTo(Verdict.PROVED);
        assertThat(grade(either, "select distinct email from student").fixedSql())
                .isEqualTo("select email from student");
    }

    @Test
    void aWrongAnswerStaysUnderTheCeiling() {
        Question capped = new Question(
                "1",
                "Who?",
                BigDecimal.TEN,
                List.of(MODEL),
                List.of(),
                Weights.EVEN,
                new QuestionOptions(false, true, true, new BigDecimal("0.25")),
                List.of());

        assertThat(grade(capped, "select name from student where credits >= 30").marks())
                .isEqualByComparingTo("2.5");
    }

    @Test
    void aFaultyModelAnswerIsNamed() {
        assertThatExceptionOfType(UnusableAssignmentException.class)
                .isThrownBy(() -> college.question(asking(MODEL, "SELECT nme FROM student")))
                .withMessageStartingWith("Question 1, model answer 2: Line 1, column 8:");
    }

    @Test
    void anEndlessQueryIsStoppedAndAFailedSandboxDecidesNothing() {
        QuestionGrader impatient;
        try (Sandbox sandbox = Sandbox.temporary(Limits.DEFAULT.withTime(Duration.ofSeconds(1)))) {
            impatient = open(sandbox).question(asking(MODEL), question.datasets());
            Grade endless = impatient.grade(
                    "with recursive n(i) as (select 1 union all select i from n) select count(*) from n",
                    SearchMode.GREEDY);

            assertThat(endless.verdict()).isEqualTo(Verdict.INVALID);
            assertThat(endless.problem().cause()).containsAnyOf("stopped", "limit");

            long stopped = sandbox.usage().stopped();
            Grade misspelt = impatient.grade(
                    "with recursive n(i) as (select 1 union all select i from n) selct name from student where credits > (select count(*) from n)",
                    SearchMode.GREEDY);
            assertThat(misspelt.verdict()).isEqualTo(Verdict.INVALID);
            assertThat(sandbox.usage().stopped() - stopped)
                    .as("edits that were run until the limit")
                    .isBetween(1L, 2L * question.datasets().size());
            assertThat(impatient.grade(MODEL, SearchMode.GREEDY).verdict()).isEqualTo(Verdict.PROVED);
        }
        Grade late = impatient.grade("select id from student", SearchMode.GREEDY);

        assertThat(late.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(late.marks()).isNull();
    }
}
