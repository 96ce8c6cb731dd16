package org.querymark.course.roster;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.course.Internal;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Account;
import org.querymark.course.account.Caller;

/** Checks the caller's role in a course. To those outside it, the course and all that is in it do not exist. */
@Internal
@ApplicationScoped
public class Rights {
    @Inject
    private Records records;

    @Inject
    private Caller caller;

    public Enrolment member(long courseId) {
        return enrolment(courseId, caller.account().getId())
                .filter(found -> caller.reaches(courseId))
                .orElseThrow(RefusedException::notFound);
    }

    /** An instructor or a teaching assistant. */
    public Enrolment staff(long courseId) {
        Enrolment enrolment = member(courseId);
        if (!enrolment.getRole().isStaff()) {
            throw RefusedException.forbidden("Only the course's instructors and teaching assistants can do this.");
        }
        return enrolment;
    }

    public Enrolment instructor(long courseId) {
        Enrolment enrolment = member(courseId);
        Membership.of(enrolment).requireInstructor();
        return enrolment;
    }

    /** The ids of the courses in which {@link #instructor} would admit the caller. */
    List<Long> taught() {
        return records
                .list(
                        Long.class,
                        "select course.id from Enrolment where account = ?1 and role = ?2",
                        caller.account(),
                        Role.INSTRUCTOR)
                .stream()
                .filter(caller::reaches)
                .toList();
    }

    /** The thing with this id, if the caller is on the staff of its course. */
    public <T extends InCourse> T forStaff(Class<T> type, long id) {
        T thing = records.find(type, id);
        staff(thing.getCourse().getId());
        return thing;
    }

    /** The thing with this id, if the caller is an instructor of its course. */
    public <T extends InCourse> T forInstructor(Class<T> type, long id) {
        T thing = records.find(type, id);
        instructor(thing.getCourse().getId());
        return thing;
    }

    public Optional<Enrolment> enrolment(long courseId, long accountId) {
        return records.first(
                Enrolment.class,
                "from Enrolment e join fetch e.course join fetch e.account where e.course.id = ?1 and e.account.id = ?2",
                courseId,
                accountId);
    }

    /** One of the course's students, whom its staff name by their account's id. */
    public Account student(long courseId, long accountId) {
        return enrolment(courseId, accountId)
                .filter(enrolment -> enrolment.getRole() == Role.STUDENT)
                .orElseThrow(() -> RefusedException.invalid("That person is not a student of this course."))
                .getAccount();
    }

    /**
     * The account ids of the course's students. Filtering by these beats a join, for which PostgreSQL picks a quadratic
     * plan until it has analysed a class that was just imported.
     */
    public Set<Long> studentIds(long courseId) {
        return Set.copyOf(records.list(
                Long.class,
                "select account.id from Enrolment where course.id = ?1 and role = ?2",
                courseId,
                Role.STUDENT));
    }
}
