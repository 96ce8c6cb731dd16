package org.querymark.course.assignment;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;

/**
 * An assignment's times, on the clocks of its course's time zone. Each may be left out.
 *
 * @param dueAt submissions after it are late
 * @param closesAt submissions after it are refused
 */
public record Timetable(
        @Nullable LocalDateTime opensAt,
        @Nullable LocalDateTime dueAt,
        @Nullable LocalDateTime closesAt) {
    public static final Timetable ALWAYS_OPEN = new Timetable(null, null, null);

    private static final int FIRST_YEAR = 1970;
    private static final int LAST_YEAR = 9999;

    public Timetable {
        requireOrder(opensAt, dueAt, "The due time must not come before the opening time.");
        requireOrder(opensAt, closesAt, "The closing time must not come before the opening time.");
        requireOrder(dueAt, closesAt, "The closing time must not come before the due time.");
    }

    /** A time that the clocks show twice opens at the first. */
    static @Nullable Instant opening(@Nullable LocalDateTime time, ZoneId zone) {
        return time == null
                ? null
                : existing(time, zone).withEarlierOffsetAtOverlap().toInstant();
    }

    /** A time that the clocks show twice ends at the second, which favours the student. */
    static @Nullable Instant deadline(@Nullable LocalDateTime time, ZoneId zone) {
        return time == null
                ? null
                : existing(time, zone).withLaterOffsetAtOverlap().toInstant();
    }

    static @Nullable LocalDateTime local(@Nullable Instant moment, ZoneId zone) {
        return moment == null ? null : LocalDateTime.ofInstant(moment, zone);
    }

    private static ZonedDateTime existing(LocalDateTime time, ZoneId zone) {
        if (time.getYear() < FIRST_YEAR || time.getYear() > LAST_YEAR) {
            throw RefusedException.invalid(
                    "The year " + time.getYear() + " is not between " + FIRST_YEAR + " and " + LAST_YEAR + ".");
        }
        if (zone.getRules().getValidOffsets(time).isEmpty()) {
            throw RefusedException.invalid("There is no " + time.toLocalTime() + " on " + time.toLocalDate() + " in "
                    + zone + ", because the clocks go forward then. Choose another time.");
        }
        return time.atZone(zone);
    }

    private static void requireOrder(@Nullable LocalDateTime first, @Nullable LocalDateTime second, String message) {
        if (first != null && second != null && second.isBefore(first)) {
            throw RefusedException.invalid(message);
        }
    }
}
