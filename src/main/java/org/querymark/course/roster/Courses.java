package org.querymark.course.roster;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.List;
import java.util.logging.Logger;
import org.apache.commons.lang3.StringUtils;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Account;
import org.querymark.course.account.Caller;

/** Creating, editing and deleting courses. */
@Stateless
public class Courses {
    private static final Logger LOG = Logger.getLogger(Courses.class.getName());

    @Inject
    private Records records;

    @Inject
    private Caller caller;

    @Inject
    private Rights rights;

    /** The caller's courses, newest first. */
    public List<Membership> mine() {
        return records
                .list(
                        Enrolment.class,
                        "from Enrolment e join fetch e.course where e.account = ?1 order by e.course.id desc",
                        caller.account())
                .stream()
                .map(Membership::of)
                .filter(membership -> caller.reaches(membership.courseId()))
                .toList();
    }

    public Membership membership(long courseId) {
        return Membership.of(rights.member(courseId));
    }

    /** For the staff only, since it holds the join code. */
    public Course get(long courseId) {
        return rights.staff(courseId).getCourse();
    }

    /** The caller becomes its instructor. */
    public Course create(String title, ZoneId zone) {
        Account account = caller.teacher();
        Course course = records.add(new Course(title, zone));
        records.add(new Enrolment(course, account, Role.INSTRUCTOR, LmsIdentity.NONE));
        return course;
    }

    /** A new time zone moves no deadline: each stays the same moment. */
    public Course update(long courseId, long version, String title, ZoneId zone) {
        rights.instructor(courseId);
        Course course = records.edit(Course.class, courseId, version, "course");
        course.describe(title, zone);
        return course;
    }

    /**
     * Deletes the course with all its submissions and marks. Its members keep their accounts.
     *
     * @param title the course's, typed again as a guard against deleting the wrong one
     */
    public void delete(long courseId, String title) {
        Account instructor = rights.instructor(courseId).getAccount();
        Course course = records.lock(Course.class, courseId);
        if (!StringUtils.normalizeSpace(title).equals(StringUtils.normalizeSpace(course.getTitle()))) {
            throw RefusedException.invalid("That is not the course's title, so nothing was deleted.");
        }
        records.planAfresh();
        records.execute("DELETE FROM course_assignment WHERE course_id = ?1", courseId);
        records.execute("DELETE FROM course WHERE id = ?1", courseId);
        LOG.info(instructor.getUsername() + " deletes course " + courseId + ", " + StringUtils.normalizeSpace(title));
    }

    /** The former code stops working. */
    public Course renewJoinCode(long courseId) {
        rights.instructor(courseId);
        Course course = records.lock(Course.class, courseId);
        course.renewJoinCode();
        return course;
    }

    public Course closeToJoining(long courseId) {
        rights.instructor(courseId);
        Course course = records.lock(Course.class, courseId);
        course.closeToJoining();
        return course;
    }
}
