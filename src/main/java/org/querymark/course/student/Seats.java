package org.querymark.course.student;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.assignment.AssignmentState;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.StudentTerms;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.Rights;
import org.querymark.course.submission.Submission;

/** Decides what the caller can reach as a student. */
@ApplicationScoped
class Seats {
    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private StudentTerms terms;

    @Inject
    private Clock clock;

    Seat at(CourseAssignment assignment) {
        return of(rights.member(assignment.getCourse().getId()), assignment);
    }

    /** The seat from which the question can be read. */
    Seat at(CourseQuestion question) {
        Seat seat = at(question.getAssignment());
        seat.requireOpened();
        return seat;
    }

    /** The seat of the submission's author, who must be the caller. */
    Seat at(Submission submission) {
        Enrolment member = rights.member(submission.getCourse().getId());
        if (submission.getWork().getStudent().getId() != member.getAccount().getId() || submission.isReplaced()) {
            throw RefusedException.notFound();
        }
        Seat seat = of(member, submission.getWork().getQuestion().getAssignment());
        seat.requireOpened();
        return seat;
    }

    Seat of(Enrolment member, CourseAssignment assignment) {
        Instant now = clock.instant();
        if (assignment.getState() == AssignmentState.DRAFT && !member.getRole().isStaff()) {
            throw RefusedException.notFound();
        }
        return new Seat(
                member, assignment, terms.of(assignment, member.getAccount().getId()), now);
    }

    int attemptsUsed(Seat seat, long questionId) {
        return records.first(
                        Integer.class,
                        "select attempts from Work where question.id = ?1 and student.id = ?2",
                        questionId,
                        seat.accountId())
                .orElse(0);
    }

    /** Whether the answer was imported from an exam. Its author cannot then submit another. */
    boolean isCollected(Seat seat, long questionId) {
        return !seat.isLearning()
                && !seat.isPreview()
                && records.count(
                                "select count(s) from Submission s where s.work.question.id = ?1 and s.work.student.id = ?2 and s.imported",
                                questionId,
                                seat.accountId())
                        > 0;
    }
}
