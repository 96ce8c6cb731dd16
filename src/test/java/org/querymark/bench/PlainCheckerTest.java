package org.querymark.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.querymark.edit.Weights;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionOptions;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.TestSchemas;

class PlainCheckerTest {
    @Test
    void runsEveryAnswerOnEveryDatasetButARejectedOneOnce() {
        Installation college = TestSandbox.install(TestSchemas.COLLEGE_DDL);
        Question question = new Question(
                "1",
                "",
                BigDecimal.TEN,
                List.of("SELECT id FROM student WHERE credits > 5"),
                List.of(),
                Weights.EVEN,
                QuestionOptions.DEFAULT,
                List.of("INSERT INTO student (id, name, credits) VALUES (1, 'Kim', 5)"));
        List<Dataset> generated = List.of(
                Dataset.EMPTY, college.datasetOf("INSERT INTO student (id, name, credits) VALUES (1, 'Kim', 9)"));
        List<String> answers = List.of(
                "SELECT id FROM student WHERE 5 < credits;",
                "SELECT id FROM student WHERE credits >= 5",
                "SELECT nothing",
                "");
        PlainChecker checker = new PlainChecker(college);

        try (Workers workers = new Workers()) {
            assertThat(checker.check(List.of(new Workload(question, generated, answers)), workers))
                    .containsExactly(true, false, false, false);
        }
        assertThat(checker.statements()).isEqualTo(3 + 3 + 1);
    }
}
