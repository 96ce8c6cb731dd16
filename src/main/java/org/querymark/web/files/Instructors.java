package org.querymark.web.files;

import org.querymark.course.RefusedException;
import org.querymark.course.roster.Membership;

/** Turns others away from a page before they choose or ask for a file. The beans would refuse them afterwards. */
final class Instructors {
    private Instructors() {}

    static void require(Membership membership) {
        if (!membership.role().isInstructor()) {
            throw RefusedException.forbidden("Only the course's instructors can do this.");
        }
    }
}
