package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.querymark.course.RefusedException.Reason;
import org.querymark.course.assignment.Mode;
import org.querymark.course.marking.GradingBean;
import org.querymark.course.marking.JobQueue;
import org.querymark.course.review.Cluster;
import org.querymark.course.roster.Rights;
import org.querymark.course.student.Feedback;
import org.querymark.course.submission.Cause;
import org.querymark.course.submission.Submission;
import org.querymark.course.submission.SubmissionStore;
import org.querymark.course.submission.Work;
import org.querymark.grading.Verdict;

class DurableGradingIT extends CourseFixture {
    private static final String ITS_JOB = " WHERE task_name = 'grade' AND task_instance LIKE ?1 || '@%'";

    @Inject
    SubmissionStore store;

    @Inject
    Rights rights;

    @Inject
    JobQueue queue;

    @Inject
    GradingBean grading;

    @Test
    void theJobOfANodeThatDiedIsTakenUp() {
        Task task = published(Mode.GRADED);
        long id = records.inTransaction(() -> {
            Submission submission = stored(task);
            queue.grade(submission);
            records.execute(
                    "UPDATE scheduled_tasks SET picked = true, picked_by = 'dead', last_heartbeat = now() - interval '1 hour'"
                            + ITS_JOB,
                    Long.toString(submission.getId()));
            return submission.getId();
        });

        await("the grade", () -> marks(student, task) != null);
        await("the job's end", () -> jobs(id).isEmpty());

        assertThat(marks(student, task)).isEqualByComparingTo("10");
    }

    @Test
    void aSubmissionAndItsJobAreCommittedTogether() {
        Task task = published(Mode.GRADED);
        AtomicLong id = new AtomicLong();

        assertRefused(
                Reason.INVALID,
                () -> records.transact(() -> {
                    Submission submission = stored(task);
                    queue.standBy(submission);
                    id.set(submission.getId());
                    assertThat(jobs(id.get())).hasSize(1);
                    throw RefusedException.invalid("The transaction fails");
                }));

        assertThat(jobs(id.get())).isEmpty();
        assertThat(studentWork.of(task.assignment(), student.getId())).isEmpty();
    }

    @Test
    void manyGradersRecordOneGrade() throws Exception {
        Task task = published(Mode.GRADED);
        long id = records.inTransaction(() -> stored(task).getId());
        AtomicInteger grader = new AtomicInteger();

        assertThat(atOnce(
                        4, instructor, () -> grading.grade(id, new Cause(null, "Grader " + grader.incrementAndGet()))))
                .containsOnly(true);

        assertThat(studentWork.changes(task.assignment(), student.getId())).hasSize(1);
    }

    @Test
    void anUndecidedAnswerIsKeptAndTriedAgain() {
        Task task = published(Mode.LEARNING);
        replaceInModelAnswer(task, "price", "secret_column");

        Feedback feedback = submit(student, task, RIGHT);

        assertThat(feedback.status()).isEqualTo(Feedback.Status.PENDING);
        assertThat(feedback.toString()).doesNotContain("secret_column");
        assertThat(clusters.list(task.question(), false))
                .extracting(Cluster::verdict)
                .containsExactly(Verdict.UNDECIDED);
        assertThat(gradebooks.ofAssignment(task.assignment()).rows())
                .anyMatch(line -> line.cells().get(0).pending());
        String id = Long.toString(feedback.submissionId());
        records.execute("UPDATE scheduled_tasks SET execution_time = now()" + ITS_JOB, id);
        await(
                "a failed job",
                () -> !records.rows("SELECT 1 FROM scheduled_tasks" + ITS_JOB + " AND consecutive_failures > 0", id)
                        .isEmpty());

        replaceInModelAnswer(task, "secret_column", "price");
        await("the grade", () -> marks(student, task) != null);
        assertThat(marks(student, task)).isEqualByComparingTo("10");
    }

    @Test
    void aRegradeThatFailsKeepsTheMarks() {
        Task task = published(Mode.LEARNING);
        long id = graded(student, task, RIGHT);
        replaceInModelAnswer(task, "price", "secret_column");

        regrades.start(task.assignment(), null, "");
        awaitRegrades(task);

        assertThat(marks(student, task)).isEqualByComparingTo("10");
        assertThat(records.find(Submission.class, id).needsGrading()).isTrue();
        replaceInModelAnswer(task, "secret_column", "price");
        await("the retry", () -> !records.find(Submission.class, id).needsGrading());
    }

    private Submission stored(Task task) {
        Work work = store.lockWork(
                task.question(), rights.enrolment(course, student.getId()).orElseThrow());
        return store.add(work, RIGHT, Instant.now(), false);
    }

    private List<?> jobs(long submissionId) {
        return records.rows("SELECT 1 FROM scheduled_tasks" + ITS_JOB, Long.toString(submissionId));
    }

    /** Behind the checks of saving, so that the grader fails. */
    private void replaceInModelAnswer(Task task, String text, String replacement) {
        records.execute(
                "UPDATE course_question SET question_json = replace(question_json, ?2, ?3) WHERE id = ?1",
                task.question(),
                text,
                replacement);
    }
}
