package org.querymark.course.student;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.submission.Contest;
import org.querymark.course.submission.Submission;
import org.querymark.course.submission.SubmissionStore;

/** The caller's own submissions, their hints, and contesting their marks. */
@Stateless
public class Feedbacks {
    private static final int LONGEST_HISTORY = 100;

    @Inject
    private Records records;

    @Inject
    private Seats seats;

    @Inject
    private SubmissionStore store;

    @Inject
    private Disclosure disclosure;

    /** The latest attempts at a question, newest first. */
    public List<Feedback> history(long questionId) {
        Seat seat = seats.at(records.find(CourseQuestion.class, questionId));
        return records
                .query(
                        Submission.class,
                        "from Submission where work.question.id = ?1 and work.student.id = ?2 and replacedById is null order by attempt desc",
                        questionId,
                        seat.accountId())
                .setMaxResults(LONGEST_HISTORY)
                .getResultList()
                .stream()
                .map(submission -> disclosure.of(seat, submission))
                .toList();
    }

    public Feedback get(long submissionId) {
        Submission submission = records.find(Submission.class, submissionId);
        return disclosure.of(seats.at(submission), submission);
    }

    /** Reveals one more level, if the assignment allows it. */
    public Feedback revealHint(long submissionId) {
        Seat seat = seats.at(records.find(Submission.class, submissionId));
        Submission submission = store.lock(submissionId);
        if (seat.showsMarks()) {
            submission.revealHint(seat.assignment().getHintLimit());
        }
        return disclosure.of(seat, submission);
    }

    public Feedback contest(long submissionId, String message) {
        Seat seat = seats.at(records.find(Submission.class, submissionId));
        Submission submission = store.lock(submissionId);
        Feedback before = disclosure.of(seat, submission);
        ShownResult result = before.result();
        if (result != null
                && result.contests().stream()
                        .anyMatch(each -> each.reply() == null && each.message().equals(message.strip()))) {
            // It is sent again by a page that never got the answer.
            return before;
        }
        if (result == null || !result.contestable()) {
            throw RefusedException.invalid(
                    "Marks can be contested once they are released, and again once that is answered.");
        }
        records.add(new Contest(submission, message, seat.now()));
        return disclosure.of(seat, submission);
    }
}
