package org.querymark.course.review;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.course.Records;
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

    /** With null for {@code newMarks}, which are before any late penalty, the marks stand. */
    public Contest answer(long contestId, long version, @Nullable BigDecimal newMarks, String reply) {
        long submissionId = get(contestId).getSubmission().getId();
        Submission submission = store.lock(submissionId);
        Contest contest = records.edit(Contest.class, contestId, version, "contest");
        Account author = caller.account();
        contest.answer(reply, author, clock.instant());
        if (newMarks != null) {
            submission.overrideAlone(
                    Input.amount(
                            "The marks",
                            newMarks,
                            submission.getWork().getQuestion().getMarks()),
                    contest.getReply());
            marks.recountAfterOverride(
                    submission.getWork(), new Cause(author, "Contest answered: " + contest.getReply()));
        }
        return contest;
    }
}
