package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.kagkarlsson.scheduler.task.Task;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.querymark.course.assignment.Mode;
import org.querymark.course.gradebook.Gradebook;
import org.querymark.course.gradebook.Statistics;
import org.querymark.course.review.AnswerImports;
import org.querymark.course.review.Cluster;
import org.querymark.course.review.CollectedAnswer;
import org.querymark.course.roster.LmsIdentity;
import org.querymark.course.roster.Role;
import org.querymark.course.roster.RosterEntry;
import org.querymark.grading.Question;

/** A course of 5,000 students. The time of each step goes to the server's log; none is asserted. */
class LargeCourseIT extends CourseFixture {
    private static final Logger LOG = Logger.getLogger(LargeCourseIT.class.getName());
    private static final int STUDENTS = 5_000;
    private static final int QUESTIONS = 10;

    @Inject
    Statistics statistics;

    @Inject
    AnswerImports imports;

    @Test
    void theGradebookAndTheReviewHoldEveryone() {
        List<RosterEntry> entries = IntStream.range(2, STUDENTS)
                .mapToObj(number -> new RosterEntry(profile("student" + number), Role.STUDENT, LmsIdentity.NONE))
                .toList();
        timed("enrolling", () -> rosters.enrol(course, entries));
        Task task = published(Mode.GRADED);
        for (int label = 2; label <= QUESTIONS; label++) {
            questions.create(
                    task.assignment(), new Question(Integer.toString(label), "", BigDecimal.TEN, List.of(RIGHT)));
        }
        giveEveryoneSevenMarksForEachQuestion(task);

        Gradebook gradebook = timed("the assignment's gradebook", () -> gradebooks.ofAssignment(task.assignment()));
        assertThat(gradebook.rows())
                .hasSize(STUDENTS)
                .allMatch(line -> line.total().intValue() == 7 * QUESTIONS);
        assertThat(timed("the course's gradebook", () -> gradebooks.ofCourse(course))
                        .rows())
                .hasSize(STUDENTS);
        assertThat(timed("the statistics", () -> statistics.of(task.assignment()))
                        .totals()
                        .count())
                .isEqualTo(STUDENTS);
        List<Cluster> found = timed("the clusters", () -> clusters.list(task.question(), false));
        assertThat(found).extracting(Cluster::size).containsExactly(STUDENTS);
        timed("overriding the cluster", () -> {
            clusters.override(task.question(), Map.of(found.get(0).key(), 0L), BigDecimal.TEN, "For all");
            return task;
        });
        assertThat(marks(classmate, task)).isEqualByComparingTo("73");
        assertThat(records.count(
                        "select count(c) from MarkChange c where c.work.question.id = ?1 and c.author = ?2 and c.oldMarks = 7 and c.newMarks = 10",
                        task.question(),
                        instructor))
                .isEqualTo(STUDENTS);

        long second = questions.list(task.assignment()).get(1).getId();
        records.execute("DELETE FROM work WHERE question_id = ?1", second);
        List<CollectedAnswer> answers = gradebook.rows().stream()
                .map(line -> new CollectedAnswer(line.studentId(), second, RIGHT))
                .toList();
        assertThat(timed("importing an answer of each", () -> imports.store(task.assignment(), answers, FROM_A_FILE)))
                .isEqualTo(STUDENTS);
        // Grading them would hold up the tests that follow.
        records.execute("DELETE FROM scheduled_tasks WHERE priority = 10 AND NOT picked AND task_name = 'grade'");

        timed("deleting the course", () -> {
            courses.delete(course, "Databases");
            return course;
        });
        assertThat(records.rows("SELECT 1 FROM work WHERE question_id = ?1", task.question()))
                .isEmpty();
    }

    /** Only the first question gets submissions; the gradebook reads none. */
    private void giveEveryoneSevenMarksForEachQuestion(Task task) {
        records.execute("""
                INSERT INTO work (question_id, student_id, preview, attempts, counted_attempt, verdict, marks)
                SELECT q.id, e.account_id, false, 1, 1, 'WRONG', 7 FROM course_question q, enrolment e
                WHERE q.assignment_id = ?1 AND e.course_id = ?2 AND e.role = 'STUDENT'""", task.assignment(), course);
        records.execute("""
                INSERT INTO submission (work_id, attempt, answer, submitted_at, receipt, imported, hint_level, graded_revision, verdict,
                    automatic_marks, passes_sample, cluster, mistakes_json, override_comment, overridden_alone)
                SELECT id, 1, ?2, now(), id, false, 'WHERE', 1, 'WRONG', 7, false, 'all', '["A slip"]', '', false
                FROM work WHERE question_id = ?1""", task.question(), WRONG);
    }

    private static <T> T timed(String step, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        LOG.info(STUDENTS + " students, " + step + ": "
                + Duration.ofNanos(System.nanoTime() - start).toMillis() + " ms");
        return result;
    }
}
