package org.querymark.course.lms;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Optional;
import org.querymark.course.Records;
import org.querymark.course.account.Caller;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Rights;

/** What a course's staff see and change of its link to a platform. */
@Stateless
public class LinkedCourses {
    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private CourseLinks links;

    @Inject
    private Caller caller;

    public Optional<LinkedCourse> of(long courseId) {
        rights.staff(courseId);
        return links.of(courseId);
    }

    /** The course keeps its people and marks, and the platform keeps the grades that it has. */
    public void unlink(long courseId) {
        rights.instructor(courseId);
        // Someone who can come only from the platform would shut themselves out.
        caller.direct();
        records.lock(Course.class, courseId);
        records.execute("DELETE FROM linked_course WHERE course_id = ?1", courseId);
    }
}
