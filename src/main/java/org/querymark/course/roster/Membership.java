package org.querymark.course.roster;

import java.time.ZoneId;
import org.querymark.course.RefusedException;

/** A course as any of its members may know it. */
public record Membership(long courseId, String title, ZoneId timeZone, Role role) {
    static Membership of(Enrolment enrolment) {
        Course course = enrolment.getCourse();
        return new Membership(course.getId(), course.getTitle(), course.getTimeZone(), enrolment.getRole());
    }

    /** The beans check this themselves. A page or the API asks first where a file would otherwise be sent in vain. */
    public void requireInstructor() {
        if (!role.isInstructor()) {
            throw RefusedException.forbidden("Only the course's instructors can do this.");
        }
    }
}
