package org.querymark.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.dataset.Finding;
import org.querymark.edit.Edit;
import org.querymark.edit.SearchMode;
import org.querymark.edit.Weights;
import org.querymark.grading.policy.Rubric;
import org.querymark.grading.requirement.Requirement;
import org.querymark.mistake.Severity;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.Assumptions;

/** What a question asks for besides its rows, and what it lets pass as the same rows. */
class RequirementsTest {
    private static final String PAY = "SELECT name AS employee, pay AS salary FROM staff WHERE pay > 10";
    private static final String TOP = "SELECT name FROM staff WHERE pay = (SELECT max(pay) FROM staff)";
    private static final AssignmentGrader FIRM = new Grader(TestSandbox.get())
            .open(new Assignment(
                    "Firm",
                    "CREATE TABLE staff (id integer PRIMARY KEY, name text NOT NULL, pay integer NOT NULL)",
                    "INSERT INTO staff VALUES (1, 'Ada', 30), (2, 'Bo', 5)",
                    Assumptions.NONE,
                    Weights.EVEN,
                    null,
                    List.of()));
    private static final QuestionGrader NAMED = requiring(PAY, Requirement.Kind.COLUMN_NAMES, "salary", "Employee");

    @AfterAll
    static void close() {
        FIRM.close();
    }

    private static Question question(String model) {
        return new Question("1", "Who?", BigDecimal.TEN, List.of(model));
    }

    private static QuestionGrader requiring(String model, Requirement.Kind kind, String... terms) {
        Requirement requirement = new Requirement(kind, List.of(terms));
        return FIRM.question(question(model)
                .withRequirements(List.of(requirement))
                .withRubric(Rubric.UNSTATED.withDeduction(requirement.mistake().key(), BigDecimal.valueOf(30))));
    }

    private static Grade grade(QuestionGrader grader, String sql) {
        return grader.grade(sql, SearchMode.GREEDY);
    }

    private static boolean breaksOne(Grade grade) {
        return grade.edits().stream()
                .map(Edit::mistake)
                .anyMatch(mistake -> mistake != null && mistake.kind().severity() == Severity.REQUIREMENT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PROVED  | false | SELECT pay AS "SALARY", name employee FROM staff WHERE pay > 10
            PROVED  | true  | SELECT name, pay FROM staff WHERE pay > 10
            PROVED  | true  | SELECT pay AS employee, name AS salary FROM staff WHERE pay > 10
            WRONG   | true  | SELECT pay AS employee, name AS salary FROM staff WHERE pay >= 10
            WRONG   | false | SELECT name AS employee FROM staff WHERE pay > 10
            WRONG   | true  | SELECT name FROM staff WHERE pay > 10
            INVALID | false | SELECT name AS employee, pay AS salary FORM staff WHERE pay > 10
            INVALID | true  | SELECT name, pay FORM staff WHERE pay > 10
            """)
    void eachNameMustStandOnItsColumn(Verdict verdict, boolean broken, String sql) {
        Grade grade = grade(NAMED, sql);

        assertThat(grade.verdict()).isEqualTo(verdict);
        assertThat(breaksOne(grade)).isEqualTo(broken);
    }

    @Test
    void anAnswerThatBreaksOneHasItsOwnMarksAndCluster() {
        Grade right = grade(NAMED, PAY);
        Grade swapped = grade(NAMED, "SELECT pay AS employee, name AS salary FROM staff WHERE pay > 10");

        assertThat(right.marks()).isEqualByComparingTo("10");
        assertThat(swapped.marks()).isEqualByComparingTo("7");
        assertThat(swapped.edits().get(0).hint().what()).contains("wrong columns");
        assertThat(swapped.cluster()).isNotEqualTo(right.cluster());
    }

    @Test
    void namesMustBeAsManyAsTheModelAnswersColumns() {
        assertThatThrownBy(() -> requiring(PAY, Requirement.Kind.COLUMN_NAMES, "employee"))
                .isInstanceOf(UnusableAssignmentException.class)
                .hasMessageContaining("the first model answer has 2");
    }

    @Test
    void anIdlePartIsNoUseOfAConstruct() {
        QuestionGrader grader = requiring(
                "SELECT name FROM staff WHERE id IN (SELECT pay FROM staff)", Requirement.Kind.USE, "subquery");
        String join = "SELECT a.name FROM staff a JOIN staff b ON a.id = b.pay WHERE true %s GROUP BY a.id";

        assertThat(grade(grader, "SELECT name FROM staff a WHERE EXISTS (SELECT 1 FROM staff WHERE pay = a.id)")
                        .marks())
                .isEqualByComparingTo("10");
        assertThat(List.of(
                        join.formatted(""),
                        join.formatted("AND EXISTS (SELECT 1)"),
                        "WITH idle AS (SELECT 1) " + join.formatted("")))
                .allSatisfy(sql -> assertThat(grade(grader, sql).marks()).isEqualByComparingTo("7"));
    }

    @Test
    void aForbiddenFunctionIsPointedAtInEachLayoutAndInTheModelAnswer() {
        QuestionGrader grader = requiring(TOP, Requirement.Kind.AVOID, "max()");

        for (String sql : List.of(TOP, "\n\n  " + TOP)) {
            assertThat(grade(grader, sql).edits())
                    .map(edit -> Objects.requireNonNull(edit.span()).of(sql))
                    .containsExactly("max");
        }
        assertThat(grade(grader, "SELECT name FROM staff WHERE pay >= ALL (SELECT pay FROM staff)")
                        .marks())
                .isEqualByComparingTo("10");
        assertThat(grader.check()).map(Finding::kind).contains(Finding.Kind.BREAKS_REQUIREMENT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  |   | false | SELECT DISTINCT name FROM staff     | SELECT name FROM staff
            false | 1 | false | SELECT pay / 3.0 FROM staff         | SELECT round(pay / 3.0, 2) FROM staff
            false |   | true  | SELECT name FROM staff ORDER BY pay | SELECT name FROM staff
            """)
    void aQuestionSaysWhatCountsAsTheSameResult(
            boolean repeats, @Nullable Integer places, boolean order, String model, String answer) {
        QuestionOptions lenient = new QuestionOptions(false, true, true, null, repeats, places, order);

        assertThat(grade(FIRM.question(question(model)), answer).verdict()).isEqualTo(Verdict.WRONG);
        assertThat(grade(FIRM.question(question(model).withOptions(lenient)), answer)
                        .marks())
                .isEqualByComparingTo("10");
    }
}
