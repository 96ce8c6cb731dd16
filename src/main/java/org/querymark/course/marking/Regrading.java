package org.querymark.course.marking;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Consent;
import org.querymark.course.Internal;
import org.querymark.course.Records;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.GradingChanged;
import org.querymark.course.assignment.Turnout;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.submission.Submission;

/** Starts regrades, and carries them on a slice at a time, so that they hold no thread for long. */
@Internal
@ApplicationScoped
public class Regrading {
    private static final int SLICE = 200;
    private static final Duration SLICE_TIME = Duration.ofSeconds(3);

    @Inject
    private Records records;

    @Inject
    private JobQueue queue;

    @Inject
    private GradingBean grading;

    @Inject
    private LiveGrading live;

    @Inject
    private Clock clock;

    @Inject
    private Turnout turnout;

    @Inject
    private Consent consent;

    /** Needs a transaction. Empty if there is no submission to regrade. */
    public Optional<Regrade> start(GradingChanged change) {
        CourseAssignment assignment = records.find(CourseAssignment.class, change.assignmentId());
        Long questionId = change.questionId();
        CourseQuestion question = questionId == null ? null : records.find(CourseQuestion.class, questionId);
        List<Long> scope = scope(assignment, question);
        scope.forEach(id -> records.execute("UPDATE course_question SET revision = revision + 1 WHERE id = ?1", id));
        long total = records.count("select count(s) from Submission s where s.work.question.id in ?1", scope);
        if (total == 0) {
            return Optional.empty();
        }
        Regrade regrade = records.add(new Regrade(
                assignment, question, change.author(), change.reason(), Math.toIntExact(total), clock.instant()));
        queue.regrade(regrade);
        return Optional.of(regrade);
    }

    /** Whoever fired the change asks, once all its warnings are there. */
    void follow(@Observes GradingChanged change) {
        start(change).ifPresent(regrade -> {
            Turnout.Count count = turnout.of(regrade.getAssignment(), change.questionId());
            if (count.answers() > 0) {
                consent.warn(
                        "regrade",
                        "This regrades " + count.inWords() + " in \""
                                + regrade.getAssignment().getTitle()
                                + "\", so their marks may change. Marks that the staff have set are kept.");
            }
        });
    }

    /** Regrades the next slice, and returns whether the regrade is over. */
    boolean advance(long regradeId) {
        Regrade regrade = records.first(Regrade.class, "from Regrade where id = ?1", regradeId)
                .orElse(null);
        if (regrade == null) {
            return true;
        }
        List<Long> slice = records.query(
                        Long.class,
                        "select s.id from Submission s where s.work.question.id in ?1 and s.id > ?2 order by s.id",
                        scope(regrade.getAssignment(), regrade.getQuestion()),
                        regrade.reached())
                .setMaxResults(SLICE)
                .getResultList();
        long start = System.nanoTime();
        for (long submissionId : slice) {
            boolean settled = grading.grade(submissionId, regrade.cause());
            records.transact(() -> {
                if (!settled) {
                    queue.grade(records.find(Submission.class, submissionId));
                }
                records.lock(Regrade.class, regradeId).pass(submissionId);
            });
            if (live.isBusy() || System.nanoTime() - start > SLICE_TIME.toNanos()) {
                return false;
            }
        }
        if (slice.size() == SLICE) {
            return false;
        }
        records.transact(() -> records.lock(Regrade.class, regradeId).finish(clock.instant()));
        return true;
    }

    private List<Long> scope(CourseAssignment assignment, @Nullable CourseQuestion question) {
        return question != null
                ? List.of(question.getId())
                : records.list(
                        Long.class, "select id from CourseQuestion where assignment = ?1 order by id", assignment);
    }
}
