package org.querymark.course.review;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.TypedQuery;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.Secrets;
import org.querymark.course.account.Caller;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.StudentTerms;
import org.querymark.course.assignment.Terms;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.roster.Rights;
import org.querymark.course.roster.Role;
import org.querymark.course.submission.Cause;
import org.querymark.course.submission.MarkChange;
import org.querymark.course.submission.Marks;
import org.querymark.course.submission.Submission;
import org.querymark.course.submission.SubmissionStore;
import org.querymark.course.submission.Work;

/** The staff's view of single submissions, and of how marks came to be. */
@Stateless
public class StudentWork {
    public static final int MOST_CHANGES = 500;

    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private Caller caller;

    @Inject
    private SubmissionStore store;

    @Inject
    private StudentTerms terms;

    @Inject
    private Marks marks;

    public ReviewedSubmission get(long submissionId) {
        return reviewed(rights.forStaff(Submission.class, submissionId));
    }

    /** One student's attempts, in the order of the questions and then newest first. */
    public List<ReviewedSubmission> of(long assignmentId, long studentId) {
        CourseAssignment assignment = rights.forStaff(CourseAssignment.class, assignmentId);
        return records.list(Submission.class, """
                        select s from Submission s join s.work w join w.question q
                        where q.assignment = ?1 and w.student.id = ?2 order by q.place, s.attempt desc""", assignment, studentId).stream()
                .map(this::reviewed)
                .toList();
    }

    /** A page of the students' submissions to an assignment: at most {@code limit}, in the order of their ids. */
    public List<Submission> page(long assignmentId, long afterId, int limit) {
        CourseAssignment assignment = rights.forStaff(CourseAssignment.class, assignmentId);
        return records.query(Submission.class, """
                        select s from Submission s join fetch s.work w join fetch w.student a
                        join Enrolment e on e.account = a and e.course = ?2 and e.role = ?3
                        where w.question.assignment = ?1 and s.id > ?4 order by s.id""", assignment, assignment.getCourse(), Role.STUDENT, afterId)
                .setMaxResults(Math.max(1, limit))
                .getResultList();
    }

    public ReviewedSubmission byReceipt(long courseId, String receipt) {
        rights.staff(courseId);
        return records.first(
                        Submission.class,
                        "from Submission where work.question.assignment.course.id = ?1 and receipt = ?2",
                        courseId,
                        Secrets.normalCode(receipt))
                .map(this::reviewed)
                .orElseThrow(() -> RefusedException.invalid("No submission in this course has that receipt."));
    }

    /**
     * Sets the marks of one submission, before any late penalty.
     *
     * @param seen the submission's override as the caller saw it, so that no other is overwritten
     * @param newMarks null to go back to its cluster's marks, or the grader's
     */
    public ReviewedSubmission override(
            long submissionId, @Nullable BigDecimal seen, @Nullable BigDecimal newMarks, String comment) {
        rights.forStaff(Submission.class, submissionId);
        Submission submission = store.lock(submissionId);
        if (Comparator.nullsFirst(BigDecimal::compareTo).compare(seen, submission.getOverrideMarks()) != 0) {
            throw RefusedException.conflict("submission's mark");
        }
        CourseQuestion question = submission.getWork().getQuestion();
        String why = Input.required("The comment", comment, Input.PROSE);
        submission.overrideAlone(
                newMarks == null ? null : Input.amount("The marks", newMarks, question.getMarks()), why);
        store.ruling(question.getId(), submission.getCluster()).ifPresent(submission::follow);
        marks.recountAfterOverride(
                submission,
                new Cause(caller.account(), (newMarks == null ? "Override lifted: " : "Overridden: ") + why));
        return reviewed(submission);
    }

    /**
     * Changes of the assignment's marks, newest first: all of one student's, or with null the latest that the staff
     * made to anyone's.
     */
    public List<MarkChange> changes(long assignmentId, @Nullable Long studentId) {
        CourseAssignment assignment = rights.forStaff(CourseAssignment.class, assignmentId);
        String select = "select c from MarkChange c join fetch c.work w where w.question.assignment = ?1 and ";
        TypedQuery<MarkChange> query = studentId == null
                ? records.query(
                                MarkChange.class,
                                select + "w.preview = false and c.author is not null order by c.id desc",
                                assignment)
                        .setMaxResults(MOST_CHANGES)
                : records.query(
                        MarkChange.class, select + "w.student.id = ?2 order by c.id desc", assignment, studentId);
        return query.getResultList();
    }

    private ReviewedSubmission reviewed(Submission submission) {
        Work work = submission.getWork();
        Terms own =
                terms.of(work.getQuestion().getAssignment(), work.getStudent().getId());
        return new ReviewedSubmission(
                submission,
                store.grade(submission).orElse(null),
                submission.isImported() ? 0 : own.daysLate(submission.getSubmittedAt()),
                submission.marksUnder(own),
                work.counts(submission));
    }
}
