package org.querymark.course.roster;

import java.time.ZoneId;

/** A course as any of its members may know it. */
public record Membership(long courseId, String title, ZoneId timeZone, Role role) {
    static Membership of(Enrolment enrolment) {
        Course course = enrolment.getCourse();
        return new Membership(course.getId(), course.getTitle(), course.getTimeZone(), enrolment.getRole());
    }
}
