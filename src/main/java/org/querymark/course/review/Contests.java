package org.querymark.course.review;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.Words;
import org.querymark.course.account.Account;
import org.querymark.course.account.Caller;
import org.querymark.course.roster.Rights;
import org.querymark.course.submission.Cause;
import org.querymark.course.submission.Contest;
import org.querymark.course.submission.Marks;
import org.querymark.course.submission.Submission;
import org.querymark.course.submission.SubmissionStore;

/** The inbox of students' objections to their marks. */
@Stateless
public class Contests {
    private static final String OF_COURSE =
            "from Contest c where c.submission.work.question.assignment.course.id = ?1 ";

    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private Caller caller;

    @Inject
    private SubmissionStore store;

    @Inject
    private Marks marks;

    @Inject
    private Clock clock;

    /** The open ones, oldest first; then the answered ones, latest first. */
    public List<Contest> inbox(long courseId) {
        rights.staff(courseId);
        return records.list(
                Contest.class, "select c " + OF_COURSE + "order by c.answeredAt desc nulls first, c.id", courseId);
    }

    public long countOpen(long courseId) {
        rights.staff(courseId);
        return records.count("select count(c) " + OF_COURSE + "and c.answeredAt is null", courseId);
    }

    public Contest get(long contestId) {
        return rights.forStaff(Contest.class, contestId);
    }

    /**
     * Replies to a contest. Marks are before any late penalty.
     *
     * @param seenMarks the submission's, as the caller saw them, so that no reply overwrites or upholds others unseen
     * @param newMarks null if they stand
     */
    public Contest answer(
            long contestId, long version, @Nullable BigDecimal seenMarks, @Nullable BigDecimal newMarks, String reply) {
        long submissionId = get(contestId).getSubmission().getId();
        Submission submission = store.lock(submissionId);
        Contest contest = records.edit(Contest.class, contestId, version, "contest");
        BigDecimal present = submission.getMarksBeforePenalty();
        if (!Submission.same(seenMarks, present)) {
            throw new RefusedException(
                    RefusedException.Reason.CONFLICT,
                    "The marks of this attempt "
                            + (present == null ? "were taken back" : "became " + Words.number(present))
                            + " after you opened the page, so nothing was sent. Look at them, and send your reply again if it still holds.");
        }
        Account author = caller.account();
        contest.answer(reply, author, clock.instant());
        if (newMarks != null) {
            submission.overrideAlone(
                    Input.amount(
                            "The marks",
                            newMarks,
                            submission.getWork().getQuestion().getMarks()),
                    contest.getReply());
            marks.recountAfterOverride(submission, new Cause(author, "Contest answered: " + contest.getReply()));
        }
        return contest;
    }
}
