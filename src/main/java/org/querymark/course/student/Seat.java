package org.querymark.course.student;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.Phase;
import org.querymark.course.assignment.Terms;
import org.querymark.course.roster.Enrolment;

/**
 * One member's view of one assignment at one moment.
 *
 * <p>For the staff it is a preview: drafts are open to them at any time, with any number of attempts.
 */
record Seat(Enrolment member, CourseAssignment assignment, Terms terms, Instant now) {
    boolean isPreview() {
        return member.getRole().isStaff();
    }

    long accountId() {
        return member.getAccount().getId();
    }

    Phase phase() {
        Phase phase = isPreview() ? Phase.OPEN : terms.phaseAt(now, assignment.getState());
        return phase.isAccepting() && assignment.isSatElsewhere() && !isPreview() ? Phase.CLOSED : phase;
    }

    /** Whether an answer is graded while its author waits. */
    boolean isLearning() {
        return assignment.isLearning();
    }

    /** Whether every edit is shown, and marks can be contested. */
    boolean isReleased() {
        return terms.isReleasedAt(now, assignment.getState());
    }

    boolean showsMarks() {
        return isLearning() || isReleased();
    }

    @Nullable
    Integer attemptsLeft(int used) {
        Integer allowed = terms.attempts();
        return allowed == null || isPreview() ? null : Integer.valueOf(Math.max(0, allowed - used));
    }

    /** The percentage that an answer loses if it is submitted now. */
    BigDecimal latePenalty() {
        return terms.penaltyAt(now);
    }

    void requireOpened() {
        if (phase() == Phase.UPCOMING) {
            throw RefusedException.forbidden("This assignment has not opened yet.");
        }
    }

    void requireAccepting(int attemptsUsed) {
        if (!phase().isAccepting()) {
            throw RefusedException.forbidden(
                    "This assignment has closed. Your answer was not submitted, but is kept as a draft.");
        }
        Integer left = attemptsLeft(attemptsUsed);
        if (left != null && left == 0) {
            throw RefusedException.forbidden("You have used all your attempts at this question.");
        }
    }
}
