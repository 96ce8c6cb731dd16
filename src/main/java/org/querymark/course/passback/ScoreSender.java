package org.querymark.course.passback;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.querymark.course.Records;
import org.querymark.course.lms.Placement;
import org.querymark.course.lms.PlatformClients;
import org.querymark.course.lms.SigningKeys;
import org.querymark.course.lti.Score;
import org.querymark.course.remote.ServiceException;

/** Runs this node's share of the score jobs, on a thread of its own, so that a slow platform holds up no grading. */
@Singleton
@Startup
@DependsOn("Migrations")
@TransactionManagement(TransactionManagementType.BEAN)
public class ScoreSender {
    private static final Logger LOG = Logger.getLogger(ScoreSender.class.getName());
    private static final Duration POLLING = Duration.ofSeconds(1);
    private static final Duration BETWEEN_TIME_CHECKS = Duration.ofMinutes(1);

    @Inject
    private ScoreQueue queue;

    @Inject
    private Standings standings;

    @Inject
    private PlatformClients clients;

    @Inject
    private SigningKeys keys;

    @Inject
    private Records records;

    @Inject
    private Clock clock;

    private final ScheduledExecutorService executor =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "score-sender"));

    private volatile boolean stopped;

    /** Any time may have passed while the server was down. */
    private Instant timesCheckedUntil = Instant.EPOCH;

    private boolean failing;

    @PostConstruct
    void start() {
        // Makes the key at the first start.
        keys.current();
        var unused = executor.scheduleWithFixedDelay(
                this::poll, POLLING.toMillis(), POLLING.toMillis(), TimeUnit.MILLISECONDS);
    }

    @PreDestroy
    void stop() {
        stopped = true;
        executor.shutdownNow();
    }

    /** While the records are down, only the first failure is logged. */
    private void poll() {
        try {
            Instant now = clock.instant();
            if (Duration.between(timesCheckedUntil, now).abs().compareTo(BETWEEN_TIME_CHECKS) > 0) {
                queue.checkTimesBetween(timesCheckedUntil, now);
                timesCheckedUntil = now;
            }
            for (boolean busy = true; busy && !stopped; ) {
                Optional<SentScore> job = queue.take();
                job.ifPresent(this::run);
                busy = queue.runChecks() || job.isPresent();
            }
            failing = false;
        } catch (RuntimeException e) {
            if (!failing && !stopped) {
                LOG.log(Level.WARNING, "Scores cannot be sent just now", e);
            }
            failing = true;
        }
    }

    private void run(SentScore job) {
        Placement placement = job.placement();
        Standing standing = records.inTransaction(() -> standings.of(placement, job.studentId())).stream()
                .filter(Standing::maySend)
                .findFirst()
                .orElse(null);
        if (standing == null) {
            queue.drop(job);
            return;
        }
        Score score = new Score(
                Objects.requireNonNull(standing.subject()), standing.marks(), standing.maxMarks(), Instant.now());
        try {
            clients.of(placement.getPlatform()).send(Objects.requireNonNull(placement.getLineItem()), score);
            queue.succeeded(job, standing);
        } catch (ServiceException e) {
            LOG.warning(
                    "A score for assignment " + placement.getAssignment().getId() + " was not sent: " + e.getMessage());
            queue.failed(job, e);
        }
    }
}
