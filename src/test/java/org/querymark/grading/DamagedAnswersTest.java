package org.querymark.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.querymark.edit.SearchMode;
import org.querymark.edit.Weights;
import org.querymark.parse.AnswerText;
import org.querymark.parse.QueryParser;
import org.querymark.parse.UnreadableQueryException;
import org.querymark.query.Span;
import org.querymark.query.SqlPrinter;
import org.querymark.repair.Repair;
import org.querymark.repair.Repairer;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.Assumptions;
import org.querymark.schema.TestSchemas;

/** Whatever is typed gets a verdict. {@code -Ddamaged.answers=N} tries more answers than a build has time for. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedAnswersTest {
    private static final int ANSWERS = Integer.getInteger("damaged.answers", 400);
    private static final List<String> SOUND = List.of(
            "SELECT DISTINCT s.name, e.grade FROM student s JOIN enrolment e ON s.id = e.id WHERE e.year >= 2020 AND s.name LIKE 'K%' ORDER BY s.name DESC",
            "SELECT school, count(*) AS n FROM student WHERE credits BETWEEN 1 AND 9 GROUP BY school HAVING count(*) > 1",
            "SELECT name FROM teacher t WHERE salary > (SELECT avg(salary) FROM teacher WHERE school = t.school) OR id NOT IN (SELECT teacher FROM course)",
            "WITH busy(id, n) AS (SELECT id, count(*) FROM enrolment GROUP BY id) SELECT name, CASE WHEN n > 2 THEN 'yes' ELSE 'no' END FROM student LEFT JOIN busy USING (id)",
            "SELECT id FROM (SELECT * FROM student NATURAL JOIN enrolment) AS j EXCEPT SELECT id FROM teacher WHERE NOT EXISTS (SELECT * FROM course WHERE teacher = id)",
            "CREATE VIEW paid AS SELECT name, max(salary) AS top FROM teacher GROUP BY name; SELECT name, rank() OVER (ORDER BY top) FROM paid; DROP VIEW paid;",
            "CREATE TABLE paid (who varchar(20) NOT NULL, top int); INSERT INTO paid (who, top) SELECT name, salary FROM teacher; SELECT who FROM paid WHERE top > 10; DROP TABLE paid;");

    private static final Installation COLLEGE = TestSandbox.install(TestSchemas.COLLEGE_DDL);

    private static String damaged(int seed) {
        return new Damage(seed).to(SOUND.get(seed % SOUND.size()));
    }

    @Test
    void theParserReadsOrRefuses() {
        int refused = 0;
        for (int seed = 0; seed < ANSWERS * 3; seed++) {
            String sql = damaged(seed);
            try {
                assertThat(SqlPrinter.print(
                                QueryParser.parse(sql, TestSchemas.COLLEGE).query()))
                        .as(sql)
                        .isNotBlank();
            } catch (UnreadableQueryException refusal) {
                assertThat(refusal.getMessage()).as(sql).isNotBlank();
                refused++;
            } catch (RuntimeException failure) {
                throw new AssertionError(sql, failure);
            }
        }
        assertThat(refused).isStrictlyBetween(0, ANSWERS * 3);
    }

    @Test
    void everyRepairIsValidCostsSomethingAndPointsIntoTheAnswer() {
        Repairer repairer = new Repairer(COLLEGE.schema(), COLLEGE::validate);
        List<Repair> all = new ArrayList<>();
        for (int seed = 0; seed < ANSWERS; seed++) {
            String sql = damaged(seed);
            assertThatCode(() -> all.addAll(checkedRepairs(repairer, sql)))
                    .as(sql)
                    .doesNotThrowAnyException();
        }
        assertThat(all).isNotEmpty();
    }

    private static List<Repair> checkedRepairs(Repairer repairer, String sql) {
        AnswerText answer = AnswerText.of(sql);
        if (!answer.isBlank() && answer.problem().isEmpty()) {
            COLLEGE.validate(answer.sql())
                    .ifPresent(error ->
                            assertWithin(sql, repairer.explain(answer, error).span()));
        }
        List<Repair> repairs = repairer.repair(answer, SOUND, Weights.EVEN);
        for (Repair repair : repairs) {
            AnswerText repaired = AnswerText.of(repair.sql());
            assertThat(repaired.problem()).isEmpty();
            assertThat(COLLEGE.validate(repaired.sql())).isEmpty();
            assertThat(repair.cost()).isPositive();
            repair.edits().forEach(edit -> assertWithin(sql, edit.span()));
        }
        return repairs;
    }

    @Test
    void thePipelineAlwaysReachesAVerdict() {
        List<Question> questions = SOUND.stream()
                .map(model -> new Question(
                        "q" + SOUND.indexOf(model),
                        "",
                        BigDecimal.TEN,
                        List.of(model),
                        List.of(),
                        Weights.EVEN,
                        QuestionOptions.DEFAULT,
                        List.of()))
                .toList();
        Assignment assignment =
                new Assignment("College", TestSchemas.COLLEGE_DDL, "", Assumptions.NONE, Weights.EVEN, null, questions);
        try (AssignmentGrader grader = new Grader(TestSandbox.get()).open(assignment)) {
            List<QuestionGrader> graders =
                    questions.stream().map(grader::question).toList();
            for (int seed = 0; seed < ANSWERS / 4; seed++) {
                String sql = damaged(seed);

                Grade grade = graders.get(seed % SOUND.size()).grade(sql, SearchMode.GREEDY);

                assertThat(grade.verdict()).as(sql).isNotEqualTo(Verdict.UNDECIDED);
                assertThat(grade.marks()).as(sql).isBetween(BigDecimal.ZERO, BigDecimal.TEN);
                if (grade.verdict() == Verdict.INVALID) {
                    assertThat(grade.problem()).as(sql).isNotNull();
                    assertThat(grade.marks()).as(sql).isLessThan(BigDecimal.TEN);
                }
                grade.edits().forEach(edit -> assertWithin(sql, edit.span()));
            }
        }
    }

    private static void assertWithin(String sql, @Nullable Span span) {
        if (span != null) {
            assertThat(span.end()).as(sql).isLessThanOrEqualTo(sql.length());
        }
    }
}
