package org.querymark.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import org.querymark.edit.SearchMode;
import org.querymark.edit.Weights;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.Assumptions;

/** A part that changes no row earns nothing, however much it looks like a part of the model answer. */
class IdleClausesTest {
    private static final AssignmentGrader FIRM = new Grader(TestSandbox.get())
            .open(new Assignment("Firm", """
                    CREATE TABLE dept (id integer PRIMARY KEY, city text NOT NULL);
                    CREATE TABLE emp (id integer PRIMARY KEY, dept integer NOT NULL REFERENCES dept, salary integer NOT NULL, age integer NOT NULL)""", "", Assumptions.NONE, Weights.EVEN, null, List.of()));
    private static final Map<String, QuestionGrader> GRADERS = new HashMap<>();

    /** The answer has a gap for a further condition, which takes the {@code keyword} before it. */
    record Wrong(String model, String answer, String keyword) {
        BigDecimal marksWith(String condition) {
            String sql = answer.formatted(condition.isEmpty() ? "" : keyword + " " + condition);
            Grade grade = GRADERS.computeIfAbsent(
                            model, first -> FIRM.question(new Question("1", "", BigDecimal.TEN, List.of(model))))
                    .grade(sql, SearchMode.GREEDY);
            assertThat(grade.verdict()).as(sql).isEqualTo(Verdict.WRONG);
            return Objects.requireNonNull(grade.marks());
        }
    }

    @AfterContainer
    static void close() {
        FIRM.close();
    }

    @Provide
    Arbitrary<Wrong> wrongAnswers() {
        String top = "SELECT id FROM emp WHERE salary = (SELECT max(salary) FROM emp)";
        String filter = "SELECT id FROM emp WHERE salary > 100 AND age < 30";
        String city = "SELECT id FROM emp WHERE dept IN (SELECT id FROM dept WHERE city = 'Oslo')";
        String total = "SELECT dept, sum(salary) FROM emp WHERE age > 40 GROUP BY dept";
        return Arbitraries.of(
                new Wrong(top, "SELECT id FROM emp e %s", "WHERE"),
                new Wrong(top, "SELECT id FROM emp e WHERE salary = 900 %s", "AND"),
                new Wrong(filter, "SELECT id FROM emp e %s", "WHERE"),
                new Wrong(filter, "SELECT id FROM emp e WHERE salary > 100 %s", "AND"),
                new Wrong(city, "SELECT id FROM emp e %s", "WHERE"),
                new Wrong(total, "SELECT dept, sum(salary) FROM emp e %s GROUP BY dept", "WHERE"),
                new Wrong(total, "SELECT dept, salary FROM emp e %s", "WHERE"));
    }

    @Provide
    Arbitrary<String> idleConditions() {
        return Arbitraries.of(
                "1 = 1",
                "age >= age",
                "age IS NOT NULL",
                "(age < 30 OR age >= 30)",
                "salary IN (SELECT salary FROM emp)",
                "salary <= (SELECT max(salary) FROM emp)",
                "dept IN (SELECT id FROM dept)",
                "EXISTS (SELECT 1 FROM dept d WHERE d.id = e.dept)");
    }

    @Property(generation = GenerationMode.EXHAUSTIVE, shrinking = ShrinkingMode.OFF)
    void addingOneNeverRaisesMarks(@ForAll("wrongAnswers") Wrong wrong, @ForAll("idleConditions") String idle) {
        assertThat(wrong.marksWith(idle)).as(wrong.answer() + " with " + idle).isLessThanOrEqualTo(wrong.marksWith(""));
    }
}
