package org.querymark.course.marking;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.querymark.course.Records;

/** Runs this node's share of the queued jobs. The jobs of a node that dies are taken up once its heartbeats stop. */
@Singleton
@Startup
@DependsOn("Migrations")
@TransactionManagement(TransactionManagementType.BEAN)
public class JobRunner {
    private static final Duration POLLING = Duration.ofMillis(500);
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);
    private static final int MISSED_HEARTBEATS = 4;
    private static final Duration FIRST_RETRY = Duration.ofSeconds(2);
    private static final Duration NEXT_TURN = Duration.ofSeconds(1);
    private static final int MOST_DOUBLINGS = 8;
    private static final int MOST_THREADS = 8;

    @Resource(lookup = Records.DATA_SOURCE)
    private DataSource database;

    @Inject
    private GradingBean grading;

    @Inject
    private Regrading regrading;

    @Inject
    private Turns turns;

    @Inject
    private Records records;

    private Scheduler scheduler;

    @PostConstruct
    void start() {
        Task<Void> grade = Tasks.custom(JobQueue.GRADE)
                .onFailure(JobRunner::retryLater)
                .onDeadExecutionRevive()
                .execute((job, context) -> gradeInTurn(JobQueue.subjectOf(job))
                        ? new CompletionHandler.OnCompleteRemove<>()
                        : (done, queue) ->
                                queue.reschedule(done, done.getTimeDone().plus(NEXT_TURN)));
        Task<Void> regrade = Tasks.custom(JobQueue.REGRADE)
                .onFailure(JobRunner::retryLater)
                .onDeadExecutionRevive()
                .execute((job, context) -> regrading.advance(JobQueue.subjectOf(job))
                        ? new CompletionHandler.OnCompleteRemove<>()
                        : (done, queue) -> queue.reschedule(done, done.getTimeDone()));
        scheduler = Scheduler.create(database, grade, regrade)
                .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
                .threads(Math.max(2, Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors())))
                // The library's single statement for fetching jobs is quadratic, and overruns its limit, when a burst
                // meets
                // statistics that were taken of an empty queue. This makes it a SELECT and an UPDATE.
                .jdbcCustomization(new PostgreSqlJdbcCustomization(true, false))
                .enablePriority()
                // No more jobs than threads: one that is fetched and waits gets no heartbeat, and is taken for dead.
                .pollUsingLockAndFetch(0.5, 1.0)
                .pollingInterval(POLLING)
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(HEARTBEAT)
                .failureLogging(LogLevel.WARN, true)
                .build();
        scheduler.start();
    }

    @PreDestroy
    void stop() {
        scheduler.stop();
    }

    /** False if it must go to the back of the queue. Imported answers take no turns: they give way to all others. */
    private boolean gradeInTurn(long submissionId) {
        Runnable work = () -> {
            if (!grading.grade(submissionId, null)) {
                throw new IllegalStateException("Submission " + submissionId + " is still undecided");
            }
        };
        Optional<Long> student = records.first(
                Long.class,
                "select s.work.student.id from Submission s where s.id = ?1 and not s.imported",
                submissionId);
        if (student.isPresent()) {
            return turns.takeIfFree(student.get(), work);
        }
        work.run();
        return true;
    }

    /** Never gives up, but waits twice as long each time, up to some minutes. */
    private static void retryLater(ExecutionComplete failed, ExecutionOperations<Void> queue) {
        int doublings = Math.min(failed.getExecution().consecutiveFailures, MOST_DOUBLINGS);
        queue.reschedule(failed, failed.getTimeDone().plus(FIRST_RETRY.multipliedBy(1L << doublings)));
    }
}
