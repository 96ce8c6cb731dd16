package org.querymark.course.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Objects;
import org.querymark.course.Records;
import org.querymark.course.account.Account;
import org.querymark.course.account.LinkIssuer;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.marking.JobQueue;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.Role;
import org.querymark.course.schemas.CourseSchema;
import org.querymark.course.schemas.SchemaScripts;
import org.querymark.course.submission.Submission;

/** Makes a course of rows that came from a file: checks what others' pages will read, and takes up unfinished work. */
@ApplicationScoped
class Revival {
    @Inject
    private Records records;

    @Inject
    private SchemaScripts scripts;

    @Inject
    private LinkIssuer links;

    @Inject
    private JobQueue queue;

    @Inject
    private Clock clock;

    Course revive(long courseId, Account restorer) {
        records.execute("""
                INSERT INTO enrolment (version, course_id, account_id, role, id_number, lms_id, lms_login, section)
                VALUES (0, ?1, ?2, 'INSTRUCTOR', '', '', '', '')
                ON CONFLICT (course_id, account_id) DO UPDATE SET role = excluded.role""", courseId, restorer.getId());
        Course course = records.find(Course.class, courseId);
        Objects.requireNonNull(course.getTimeZone());
        records.list(Enrolment.class, "from Enrolment where course = ?1 and role <> ?2", course, Role.STUDENT)
                .forEach(enrolment -> links.revokeSharedInvitation(enrolment.getAccount()));
        records.list(CourseSchema.class, "from CourseSchema where course = ?1", course)
                .forEach(scripts::redigest);
        records.list(CourseAssignment.class, "from CourseAssignment where course = ?1", course)
                .forEach(CourseAssignment::getSettings);
        records.list(CourseQuestion.class, "from CourseQuestion where assignment.course = ?1", course)
                .forEach(question -> CourseQuestion.requireSound(question.getQuestion()));

        // What an unfinished regrade had left is queued one by one.
        records.execute("""
                UPDATE regrade SET finished_at = ?2, done = total
                WHERE finished_at IS NULL AND assignment_id IN (SELECT id FROM course_assignment WHERE course_id = ?1)""", courseId, clock.instant());
        records.list(
                        Submission.class,
                        "select s from Submission s join s.work.question q where q.assignment.course = ?1 and s.gradedRevision < q.revision",
                        course)
                .forEach(queue::grade);
        return course;
    }
}
