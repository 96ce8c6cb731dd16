package org.querymark.course.assignment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * The times and attempts that hold for one student, with any extension of theirs.
 *
 * @param zone the course's, in which late days are counted
 * @param attempts at each question; null for no limit
 * @param latePenalty percent for each late day
 * @param extendedUntil the end of the extra time that they were given, if any
 */
public record Terms(
        @Nullable Instant opensAt,
        @Nullable Instant dueAt,
        @Nullable Instant closesAt,
        ZoneId zone,
        @Nullable Integer attempts,
        BigDecimal latePenalty,
        @Nullable Instant extendedUntil) {
    static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** A late day ends when the course's clocks next show the due time, so it may have 23 or 25 hours. */
    public long daysLate(Instant submitted) {
        if (dueAt == null || !submitted.isAfter(dueAt)) {
            return 0;
        }
        LocalDateTime due = LocalDateTime.ofInstant(dueAt, zone);
        long days = Math.max(1, ChronoUnit.DAYS.between(dueAt, submitted) - 1);
        while (submitted.isAfter(
                due.plusDays(days).atZone(zone).withLaterOffsetAtOverlap().toInstant())) {
            days++;
        }
        return days;
    }

    /** The percentage that is taken off an answer submitted then. */
    public BigDecimal penaltyAt(Instant submitted) {
        return latePenalty.multiply(BigDecimal.valueOf(daysLate(submitted))).min(HUNDRED);
    }

    public BigDecimal afterPenalty(BigDecimal marks, Instant submitted) {
        return marks.multiply(HUNDRED.subtract(penaltyAt(submitted))).divide(HUNDRED, 2, RoundingMode.HALF_UP);
    }

    /** Releasing marks closes an assignment, except for those whose extra time is still running. */
    public Phase phaseAt(Instant now, AssignmentState state) {
        if (state == AssignmentState.DRAFT || (opensAt != null && now.isBefore(opensAt))) {
            return Phase.UPCOMING;
        }
        if (isReleasedAt(now, state) || (closesAt != null && now.isAfter(closesAt))) {
            return Phase.CLOSED;
        }
        return daysLate(now) > 0 ? Phase.LATE : Phase.OPEN;
    }

    /** Whether the student may see every edit, which is never while they can still submit. */
    public boolean isReleasedAt(Instant now, AssignmentState state) {
        return state == AssignmentState.RELEASED && (extendedUntil == null || now.isAfter(extendedUntil));
    }
}
