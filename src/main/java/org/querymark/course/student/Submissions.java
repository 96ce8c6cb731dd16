package org.querymark.course.student;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.querymark.course.Consent;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.Words;
import org.querymark.course.assignment.Counting;
import org.querymark.course.marking.JobQueue;
import org.querymark.course.marking.LiveGrading;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.schemas.SchemaGraders;
import org.querymark.course.submission.EarlierAnswers;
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
    private EarlierAnswers earlier;

    @Inject
    private SubmissionStore store;

    @Inject
    private JobQueue queue;

    @Inject
    private LiveGrading live;

    @Inject
    private Disclosure disclosure;

    @Inject
    private Consent consent;

    /** A stored answer, and whether it was there before this request. */
    private record Taken(Submission submission, boolean repeated) {}

    /** In graded mode, an answer that PostgreSQL rejects is handed back. In learning mode every answer is graded. */
    public SubmitOutcome submit(long questionId, String sql) {
        return take(questionId, sql, false, false);
    }

    /** Spends an attempt even on an answer that does not run, which may still earn part of the marks. */
    public Feedback submitAnyway(long questionId, String sql) {
        return Objects.requireNonNull(take(questionId, sql, true, false).feedback());
    }

    /**
     * For a page, which cannot know whether a request that failed had arrived: the text of the latest attempt spends no
     * second one. It leaves the draft alone, since another tab may have saved a newer one.
     */
    public SubmitOutcome submitOnce(long questionId, String sql, boolean evenIfInvalid) {
        return take(questionId, sql, evenIfInvalid, true);
    }

    /** The seat holds the time of arrival, which is the one that counts, however long the checks take. */
    private SubmitOutcome take(long questionId, String sql, boolean evenIfInvalid, boolean once) {
        CourseQuestion question = records.find(CourseQuestion.class, questionId);
        Seat seat = seats.at(question);
        if (sql.isBlank()) {
            throw RefusedException.invalid("Write a query before you submit.");
        }
        Optional<Submission> repeated = once ? latestWith(seat, questionId, sql) : Optional.empty();
        if (repeated.isPresent()) {
            return outcome(seat, new Taken(repeated.get(), true));
        }
        return limits.run(RequestLimits.Kind.SUBMISSION, seat.accountId(), seat.now(), () -> {
            if (!once) {
                drafts.replace(seat, questionId, sql);
            }
            seat.requireAccepting(seats.attemptsUsed(seat, questionId));
            Optional<Problem> rejection =
                    evenIfInvalid || seat.isLearning() ? Optional.empty() : problem(seat, question, sql);
            if (rejection.isPresent()) {
                return new SubmitOutcome(null, rejection.get(), false);
            }
            if (evenIfInvalid) {
                consent.warn(
                        "invalid",
                        "A query that does not run uses an attempt. It cannot get full marks, but may get some.");
            }
            return outcome(seat, records.inTransaction(() -> handIn(seat, questionId, sql, once)));
        });
    }

    private Optional<Submission> latest(Seat seat, long questionId) {
        return records.first(
                Submission.class,
                "from Submission where work.question.id = ?1 and work.student.id = ?2 order by attempt desc",
                questionId,
                seat.accountId());
    }

    private Optional<Submission> latestWith(Seat seat, long questionId, String sql) {
        return latest(seat, questionId)
                .filter(latest -> !latest.isImported() && latest.getAnswer().equals(Submission.storable(sql)));
    }

    private Optional<Problem> problem(Seat seat, CourseQuestion question, String sql) {
        try {
            return graders.validate(
                    seat.assignment().getSchema(),
                    question.getQuestion(),
                    Submission.storable(sql),
                    earlier.before(question, seat.accountId()));
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "An answer is taken unchecked, since the sandbox failed", e);
            return Optional.empty();
        }
    }

    private Taken handIn(Seat seat, long questionId, String sql, boolean once) {
        Work work = store.lockWork(questionId, seat.member());
        Optional<Submission> repeated = once ? latestWith(seat, questionId, sql) : Optional.empty();
        if (repeated.isPresent()) {
            return new Taken(repeated.get(), true);
        }
        seat.requireAccepting(work.getAttempts());
        if (seats.isCollected(seat, questionId)) {
            throw RefusedException.forbidden(
                    "Your answer to this question was collected elsewhere, and cannot be replaced here.");
        }
        askIfCostly(seat, work);
        Submission submission = store.add(work, sql, seat.now(), false);
        if (seat.isPreview()) {
            submission.markAsPreview();
        }
        if (seat.isLearning()) {
            queue.standBy(submission);
        } else {
            queue.grade(submission);
        }
        return new Taken(submission, false);
    }

    /** Asks before the last attempt, and before the first at each level of the late penalty. */
    private void askIfCostly(Seat seat, Work work) {
        if (Objects.equals(seat.attemptsLeft(work.getAttempts()), 1)) {
            consent.warn(
                    "last", "This is your last attempt at this question. You cannot change the answer afterwards.");
        }
        if (!seat.isPreview() && seat.latePenalty().signum() > 0) {
            Optional<Submission> before = latest(seat, work.getQuestion().getId());
            if (before.map(each -> seat.terms().penaltyAt(each.getSubmittedAt()).compareTo(seat.latePenalty()) < 0)
                    .orElse(true)) {
                boolean replaces = before.isPresent() && seat.assignment().getCounting() == Counting.LAST;
                consent.warn(
                        "late",
                        "This answer is late, so it loses " + Words.number(seat.latePenalty()) + "% of its marks."
                                + (replaces ? " It counts in place of your earlier one." : ""));
            }
        }
        consent.ask();
    }

    private SubmitOutcome outcome(Seat seat, Taken taken) {
        long id = taken.submission().getId();
        Feedback feedback = Disclosure.receipt(seat, taken.submission(), null);
        if (seat.showsMarks()) {
            try {
                if (seat.isLearning() && !taken.repeated()) {
                    live.grade(id, seat.accountId());
                }
                feedback = records.inTransaction(() -> disclosure.of(seat, records.find(Submission.class, id)));
            } catch (RuntimeException e) {
                LOG.log(Level.WARNING, "A stored answer is left to its job", e);
            }
        }
        return new SubmitOutcome(feedback, null, taken.repeated());
    }
}
