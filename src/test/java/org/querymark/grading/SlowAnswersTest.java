package org.querymark.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.querymark.edit.SearchMode;
import org.querymark.edit.Weights;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.Assumptions;
import org.querymark.schema.TestSchemas;

/** Answers that keep to the time limit in every run, and would still take minutes to grade. */
class SlowAnswersTest {
    private static final String MODEL = "select name from student where credits > 30";

    /** True, and only PostgreSQL can tell. The sandbox charges it as slow, whatever the machine. */
    private static final String SLOW = " and (select count(md5(n::text)) from generate_series(1, 2) n) > 0";

    private static AssignmentGrader college;
    private static QuestionGrader question;

    @BeforeAll
    static void open() {

        college = new Grader(TestSandbox.slowOn("generate_series"))
                .open(new Assignment(
                        "College", TestSchemas.COLLEGE_DDL, "", Assumptions.NONE, Weights.EVEN, null, List.of()));
        question = college.question(asking(MODEL));
    }

    @AfterAll
    static void close() {
        college.close();
    }

    private static Question asking(String model) {
        return new Question("1", "Who?", BigDecimal.TEN, List.of(model));
    }

    @Test
    void oneThatCannotBeTestedInTimeIsToldSoAndMendedByProof() {
        Grade grade = question.grade(MODEL + SLOW, SearchMode.GREEDY);

        assertThat(grade.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(grade.problem().cause())
                .isEqualTo("The query is too slow to be tested: its runs took more than 40 s in all.");
        assertThat(grade.fixedSql()).isEqualTo(MODEL);
        assertThat(grade.marks()).isPositive();
    }

    @Test
    void aWrongOneKeepsItsCounterexampleAndGetsAFix() {
        Grade grade = question.grade(MODEL.replace(">", "<") + SLOW, SearchMode.GREEDY);

        assertThat(grade.verdict()).isEqualTo(Verdict.WRONG);
        assertThat(grade.counterexamples()).hasSize(1);
        assertThat(grade.fixedSql()).isEqualTo(MODEL);
        assertThat(grade.marks()).isPositive();
    }

    @Test
    void anInvalidOneIsStillRepaired() {
        Grade grade = question.grade(MODEL.replace("name", "nmae") + SLOW, SearchMode.GREEDY);

        assertThat(grade.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(grade.problem().cause()).contains("nmae");
        assertThat(grade.fixedSql()).isEqualTo(MODEL);
    }

    @Test
    void noAnswerPaysForASlowModelAnswer() {
        List<Dataset> stored = question.datasets();

        Grade grade = college.question(asking(MODEL + SLOW), stored).grade(MODEL, SearchMode.GREEDY);

        assertThat(grade.verdict()).isEqualTo(Verdict.PASSED);
    }
}
