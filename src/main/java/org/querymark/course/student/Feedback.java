package org.querymark.course.student;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A submission as its author may see it.
 *
 * @param receipt a code by which the staff can find it
 * @param latePenalty the percentage that its lateness takes off
 * @param awaitsStaff whether it is pending because no test can decide it, so that the staff must mark it
 * @param result null unless the status is {@code SHOWN}
 */
public record Feedback(
        long submissionId,
        long questionId,
        int attempt,
        String answer,
        Instant submittedAt,
        String receipt,
        long daysLate,
        BigDecimal latePenalty,
        Status status,
        boolean awaitsStaff,
        @Nullable ShownResult result) {
    public enum Status {
        /** It is stored, and its result will be shown as soon as there is one. */
        PENDING,
        /** Nothing is told until the marks are released, not even whether it has been graded. */
        WITHHELD,
        SHOWN
    }
}
