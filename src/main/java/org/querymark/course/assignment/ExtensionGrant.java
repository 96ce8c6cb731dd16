package org.querymark.course.assignment;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.course.RefusedException;

/**
 * More time or attempts for one student. Times are on the clocks of the course's time zone.
 *
 * @param dueAt null to keep the assignment's
 * @param closesAt null to keep the assignment's, or to close at {@code dueAt} if that is later
 * @param reason for the staff only
 */
public record ExtensionGrant(
        @Nullable LocalDateTime dueAt, @Nullable LocalDateTime closesAt, int extraAttempts, String reason) {
    public ExtensionGrant {
        reason = Input.optional("The reason", reason, Input.PROSE);
        if (extraAttempts < 0 || extraAttempts > Marking.MOST_ATTEMPTS) {
            throw RefusedException.invalid("Extra attempts must be between 0 and " + Marking.MOST_ATTEMPTS + ".");
        }
        if (dueAt == null && closesAt == null && extraAttempts == 0) {
            throw RefusedException.invalid("An extension needs a due time, a closing time or extra attempts.");
        }
        if (dueAt != null && closesAt != null && closesAt.isBefore(dueAt)) {
            throw RefusedException.invalid("The closing time must not come before the due time.");
        }
    }
}
