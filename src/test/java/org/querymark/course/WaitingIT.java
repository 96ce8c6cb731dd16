package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.kagkarlsson.scheduler.task.Task;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.querymark.course.assignment.Mode;
import org.querymark.course.gradebook.Statistics;
import org.querymark.course.marking.Turns;
import org.querymark.course.review.Cluster;
import org.querymark.course.student.Feedback;
import org.querymark.grading.Question;

/** Answers that wait: for their student's turn, or for the staff. */
class WaitingIT extends CourseFixture {
    @Inject
    Turns turns;

    @Inject
    Statistics statistics;

    @Test
    void oneStudentsSlowAnswerHoldsUpOnlyTheirOwn() {
        Task task = published(Mode.GRADED);

        turns.takeAtOnce(student.getId(), () -> {
            submit(student, task, RIGHT);
            graded(classmate, task, RIGHT);
            assertThat(marks(student, task)).isNull();
        });

        await("the student's turn", () -> marks(student, task) != null);
    }

    @Test
    void anAnswerThatNoDatasetCanTestHasNoMarksUntilTheStaffDecide() {
        Task first = published(Mode.LEARNING);
        String never = "SELECT name FROM item WHERE md5(name) = 'a'";
        Task task = new Task(
                first.assignment(),
                questions
                        .create(first.assignment(), new Question("2", "Find it.", BigDecimal.TEN, List.of(never)))
                        .getId());

        Feedback feedback = submit(student, task, "SELECT name FROM item WHERE md5(name) = 'b'");

        assertThat(feedback.awaitsStaff()).isTrue();
        assertThat(marks(student, task)).isNull();
        assertThat(as(student, () -> dashboard.overview(task.assignment())).pending())
                .isTrue();
        assertThat(statistics.of(task.assignment()).questions().get(1).awaitingStaff())
                .isEqualTo(1);
        Cluster cluster = clusters.list(task.question(), false).get(0);
        assertThat(cluster.isFlagged()).isTrue();

        clusters.override(task.question(), Map.of(cluster.key(), cluster.edition()), BigDecimal.ONE, "Another hash");

        assertThat(marks(student, task)).isEqualByComparingTo("1");
        assertThat(as(student, () -> dashboard.overview(task.assignment())).pending())
                .isFalse();
    }
}
