package org.querymark.course.student;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.marking.JobQueue;
import org.querymark.course.marking.LiveGrading;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.schemas.SchemaGraders;
import org.querymark.course.submission.Submission;
import org.querymark.course.submission.SubmissionStore;
import org.querymark.course.submission.Work;
import org.querymark.parse.Problem;

/** Handing answers in. An answer is committed, together with the job that grades it, before any grading starts. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Submissions {
    private static final Logger LOG = Logger.getLogger(Submissions.class.getName());

    @Inject
    private Records records;

    @Inject
    private Seats seats;

    @Inject
    private Drafts drafts;

    @Inject
    private RequestLimits limits;

    @Inject
    private SchemaGraders graders;

    @Inject
    private SubmissionStore store;

    @Inject
    private JobQueue queue;

    @Inject
    private LiveGrading live;

    @Inject
    private Disclosure disclosure;

    /** In graded mode, an answer that PostgreSQL rejects is handed back. In learning mode every answer is graded. */
    public SubmitOutcome submit(long questionId, String sql) {
        return admitted(questionId, sql, seat -> {
            Optional<Problem> rejection = seat.isLearning() ? Optional.empty() : problem(seat, sql);
            return rejection.isPresent()
                    ? new SubmitOutcome(null, rejection.get())
                    : new SubmitOutcome(handIn(seat, questionId, sql), null);
        });
    }

    /** Spends an attempt even on an answer that does not run, which may still earn part of the marks. */
    public Feedback submitAnyway(long questionId, String sql) {
        return admitted(questionId, sql, seat -> handIn(seat, questionId, sql));
    }

    /** The seat holds the time of arrival, which is the one that counts, however long the checks take. */
    private <T> T admitted(long questionId, String sql, Function<Seat, T> work) {
        Seat seat = seats.at(records.find(CourseQuestion.class, questionId));
        if (sql.isBlank()) {
            throw RefusedException.invalid("Write a query before you submit.");
        }
        return limits.run(RequestLimits.Kind.SUBMISSION, seat.accountId(), seat.now(), () -> {
            drafts.save(seat, questionId, sql);
            seat.requireAccepting(seats.attemptsUsed(seat, questionId));
            return work.apply(seat);
        });
    }

    private Optional<Problem> problem(Seat seat, String sql) {
        try {
            return graders.validate(seat.assignment().getSchema(), Submission.storable(sql));
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "An answer is taken unchecked, since the sandbox failed", e);
            return Optional.empty();
        }
    }

    private Feedback handIn(Seat seat, long questionId, String sql) {
        boolean atOnce = seat.isLearning();
        Submission stored = records.inTransaction(() -> {
            Work work = store.lockWork(questionId, seat.member());
            seat.requireAccepting(work.getAttempts());
            if (seats.isCollected(seat, questionId)) {
                throw RefusedException.forbidden(
                        "Your answer to this question was collected elsewhere, and cannot be replaced here.");
            }
            Submission submission = store.add(work, sql, seat.now(), false);
            if (seat.isPreview()) {
                submission.markAsPreview();
            }
            if (atOnce) {
                queue.standBy(submission);
            } else {
                queue.grade(submission);
            }
            return submission;
        });
        if (atOnce) {
            try {
                live.grade(stored.getId());
                return records.inTransaction(() -> disclosure.of(seat, records.find(Submission.class, stored.getId())));
            } catch (RuntimeException e) {
                LOG.log(Level.WARNING, "A stored answer is left to its job", e);
            }
        }
        return Disclosure.receipt(seat, stored, null);
    }
}
