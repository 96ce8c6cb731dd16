package org.querymark.course.marking;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import javax.sql.DataSource;
import org.querymark.course.Internal;
import org.querymark.course.Records;
import org.querymark.course.submission.Submission;

/**
 * Queues jobs in the caller's transaction, so that a submission and its job are committed together or not at all. Jobs
 * are timed by the machine's clock, as the scheduler is.
 */
@Internal
@ApplicationScoped
public class JobQueue {
    static final TaskDescriptor<Void> GRADE = TaskDescriptor.of("grade");
    static final TaskDescriptor<Void> REGRADE = TaskDescriptor.of("regrade");

    private static final int STUDENT_WAITS = 90;
    private static final int ORDINARY = 50;
    private static final int BULK = 10;

    /** Long enough that the job seldom competes with the request that it stands in for. */
    private static final Duration STANDBY = Duration.ofSeconds(10);

    @Resource(lookup = Records.DATA_SOURCE)
    private DataSource database;

    private SchedulerClient client;

    @PostConstruct
    void connect() {
        client = SchedulerClient.Builder.create(database).enablePriority().build();
    }

    public void grade(Submission submission) {
        client.scheduleIfNotExists(job(submission, submission.isImported() ? BULK : ORDINARY), Instant.now());
    }

    /** For imported submissions that were added in this transaction, and so have no job yet. */
    public void gradeAll(List<Submission> imported) {
        client.scheduleBatch(
                imported.stream()
                        .<TaskInstance<?>>map(submission -> job(submission, BULK))
                        .toList(),
                Instant.now());
    }

    /** For a submission that its own request is about to grade, in case that fails or the node dies. */
    public void standBy(Submission submission) {
        client.scheduleIfNotExists(job(submission, STUDENT_WAITS), Instant.now().plus(STANDBY));
    }

    void regrade(Regrade regrade) {
        client.scheduleIfNotExists(
                REGRADE.instance(Long.toString(regrade.getId())).priority(BULK).build(), Instant.now());
    }

    static long subjectOf(TaskInstance<Void> job) {
        return Long.parseLong(job.getId().replaceFirst("@.*", ""));
    }

    /** The revision is in the name, so that a job which is just ending cannot be taken for a new one. */
    private static TaskInstance<Void> job(Submission submission, int priority) {
        return GRADE.instance(submission.getId() + "@"
                        + submission.getWork().getQuestion().getRevision())
                .priority(priority)
                .build();
    }
}
