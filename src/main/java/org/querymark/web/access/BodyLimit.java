package org.querymark.web.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Account;
import org.querymark.course.account.Caller;
import org.querymark.course.roster.Courses;
import org.querymark.exchange.FileLimits;

/** A form is read into memory before its page checks any right, so only those who teach may send a large one. */
@ApplicationScoped
class BodyLimit {
    private static final int SMALL = FileLimits.MEGABYTE;

    @Inject
    private Caller caller;

    @Inject
    private Courses courses;

    /** A body that comes in chunks does not state its length, and could have any. No browser sends a form so. */
    static boolean isSmall(HttpServletRequest request) {
        return request.getContentLengthLong() <= SMALL && request.getHeader("Transfer-Encoding") == null;
    }

    void check(HttpServletRequest request) {
        if (!isSmall(request) && caller.current().filter(this::teaches).isEmpty()) {
            throw new RefusedException(
                    RefusedException.Reason.TOO_LARGE,
                    "This form is larger than the limit of " + SMALL / FileLimits.MEGABYTE
                            + " MB, so nothing was done.");
        }
    }

    private boolean teaches(Account account) {
        return account.isTeacher()
                || courses.mine().stream().anyMatch(course -> course.role().isStaff());
    }
}
