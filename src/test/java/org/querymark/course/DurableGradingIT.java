package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.github.kagkarlsson.scheduler.task.Task;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.querymark.course.RefusedException.Reason;
import org.querymark.course.account.Account;
import org.querymark.course.assignment.Mode;
import org.querymark.course.marking.GradingBean;
import org.querymark.course.marking.JobQueue;
import org.querymark.course.marking.LiveGrading;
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

    @Inject
    LiveGrading live;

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

    @Test
    void aStudentIsAnsweredWhileARegradeOfTheSameQuestionIsUnderWay() {
        Task task = published(Mode.LEARNING);
        long holdsItUp = graded(classmate, task, WRONG);

        records.transact(() -> {
            records.lock(
                    Work.class,
                    records.find(Submission.class, holdsItUp).getWork().getId());
            long regrade = elsewhere(instructor, () -> regrades.start(task.assignment(), null, ""))
                    .getId();
            await("the regrade to wait for this transaction", this::holdsSomeoneUp);

            Feedback feedback = elsewhere(
                    student, () -> submissions.submit(task.question(), RIGHT).feedback());

            assertThat(feedback.result().verdict()).isEqualTo(Verdict.PROVED);
            assertThat(regrades.get(regrade).getDone()).isZero();
        });
        awaitRegrades(task);
    }

    @Test
    void aRegradeGivesUpItsThreadAfterEachAnswerWhileAStudentWaits() throws InterruptedException {
        Task exam = published(Mode.LEARNING);
        graded(student, exam, WRONG);
        long last = graded(classmate, exam, WRONG);
        Task practice = published(Mode.LEARNING);
        long earlier = graded(student, practice, WRONG);
        long waiting = records.inTransaction(() -> stored(practice).getId());

        Thread request = new Thread(() -> live.grade(waiting, student.getId()));
        records.transact(() -> {
            store.lock(earlier);
            request.start();
            await("the student's request to wait for this transaction", this::holdsSomeoneUp);
            // This keeps the regrade from ending, and so its job in the queue.
            records.lock(
                    Work.class, records.find(Submission.class, last).getWork().getId());

            String regrade = Long.toString(elsewhere(instructor, () -> regrades.start(exam.assignment(), null, ""))
                    .getId());

            await(
                    "the regrade to go back into the queue",
                    () -> !records.rows(
                                    "SELECT 1 FROM scheduled_tasks WHERE task_name = 'regrade' AND task_instance = ?1 AND last_success IS NOT NULL",
                                    regrade)
                            .isEmpty());
        });
        request.join();
        awaitRegrades(exam);
        assertThat(marks(student, practice)).isEqualByComparingTo("10");
    }

    @Test
    void aBurstIsTakenAFewJobsAtATimeThoughTheQueueWasAnalysedWhenEmpty() {
        String burst = " FROM scheduled_tasks WHERE task_instance LIKE '%@burst'";
        records.transact(() -> {
            records.execute("""
                    INSERT INTO scheduled_tasks (task_name, task_instance, execution_time, priority, picked, version)
                    SELECT 'grade', -i || '@burst', now() - interval '1 minute' + i * interval '1 ms', 1, false, 1 FROM generate_series(1, 3000) i""");
            elsewhere(instructor, () -> records.execute("ANALYZE scheduled_tasks"));
        });
        try {
            await("the first jobs", () -> {
                assertThat(records.rows("SELECT 1" + burst + " AND picked"))
                        .hasSizeLessThanOrEqualTo(
                                Math.max(2, Runtime.getRuntime().availableProcessors()));
                return records.rows("SELECT 1" + burst).size() < 2_800;
            });
        } finally {
            records.execute("DELETE" + burst + " AND NOT picked");
        }
    }

    private boolean holdsSomeoneUp() {
        return !records.rows(
                        "SELECT 1 FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid))")
                .isEmpty();
    }

    /** Works in another request, and so outside this thread's transaction. */
    private <T> T elsewhere(Account account, Supplier<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        assertThatCode(() -> assertThat(atOnce(1, account, () -> {
                            result.set(work.get());
                            return "done";
                        }))
                        .containsExactly("done"))
                .doesNotThrowAnyException();
        return result.get();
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
