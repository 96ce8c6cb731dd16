package org.querymark.course.passback;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One student's total for a placed assignment, beside what the platform has.
 *
 * @param subject the platform's id for them; null if they are not known to be in its course
 * @param visible whether they may see their marks
 * @param complete whether the total can stand, though an answer may be waiting for its grade
 * @param marks null if nothing has marks
 * @param sent null if nothing was ever due
 */
public record Standing(
        long studentId,
        String name,
        @Nullable String subject,
        boolean visible,
        boolean complete,
        @Nullable BigDecimal marks,
        BigDecimal maxMarks,
        @Nullable SentScore sent) {

    /** Why marks are, or are not, in the platform. */
    public enum State {
        FAILED("Failed"),
        WAITING("Being sent"),
        SENT("Sent"),
        UNKNOWN("Not linked"),
        WITHHELD("Not released"),
        PENDING("Waits for a grade"),
        NOTHING("No marks");

        private final String label;

        State(String label) {
            this.label = label;
        }

        public String getLabel() {
            return label;
        }
    }

    public State state() {
        if (subject == null) {
            return State.UNKNOWN;
        }
        if (!visible) {
            return State.WITHHELD;
        }
        if (!complete) {
            return State.PENDING;
        }
        // A grade is erased only if it came from here, and the marks behind it are gone.
        if (maxMarks.signum() == 0 || (marks == null && (sent == null || !sent.mayHoldMarks()))) {
            return State.NOTHING;
        }
        if (sent != null && sent.getFailures() > 0) {
            return State.FAILED;
        }
        return sent != null && sent.agreesWith(this) && sent.getDueAt() == null ? State.SENT : State.WAITING;
    }

    /** The one condition on which marks leave this server. */
    boolean maySend() {
        return isOwed() || state() == State.SENT;
    }

    boolean isOwed() {
        return state() == State.WAITING || state() == State.FAILED;
    }
}
