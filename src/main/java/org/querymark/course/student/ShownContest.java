package org.querymark.course.student;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.querymark.course.submission.Contest;

/**
 * A student's own contest.
 *
 * @param reply null while it is open
 */
public record ShownContest(
        String message,
        Instant openedAt,
        @Nullable String reply,
        @Nullable Instant answeredAt) {
    static ShownContest of(Contest contest) {
        return new ShownContest(
                contest.getMessage(),
                contest.getOpenedAt(),
                contest.isOpen() ? null : contest.getReply(),
                contest.getAnsweredAt());
    }
}
