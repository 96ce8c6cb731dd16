package org.querymark.course.lms;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Records;
import org.querymark.course.account.Account;
import org.querymark.course.account.ExternalAccounts;
import org.querymark.course.account.ExternalPerson;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.MarksChanged;
import org.querymark.course.lti.Launch;
import org.querymark.course.lti.Member;
import org.querymark.course.roster.Admissions;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.Rights;
import org.querymark.course.roster.Role;
import org.querymark.course.roster.StatedRoles;

/** Keeps a linked course in step with what its platform states. Its writing methods need the course to be locked. */
@ApplicationScoped
class CourseLinks {
    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private StatedRoles roles;

    @Inject
    private Event<MarksChanged> marksChanged;

    @Inject
    private Admissions admissions;

    @Inject
    private ExternalAccounts accounts;

    /** The platform that sent the arrival, which must still admit it. */
    Platform platformOf(Arrival arrival) {
        Platform platform = records.find(
                Platform.class, Objects.requireNonNull(arrival.person().platformId()));
        platform.requireEnabled();
        return platform;
    }

    Optional<LinkedCourse> find(Platform platform, Launch launch) {
        return records.first(
                LinkedCourse.class,
                "from LinkedCourse where platform = ?1 and deployment = ?2 and context = ?3",
                platform,
                launch.deployment(),
                launch.context());
    }

    Optional<LinkedCourse> of(long courseId) {
        return records.first(LinkedCourse.class, "from LinkedCourse where course.id = ?1", courseId);
    }

    private Optional<LinkedMember> member(LinkedCourse linked, Account account) {
        return records.first(
                LinkedMember.class,
                "from LinkedMember where linkedCourseId = ?1 and accountId = ?2",
                linked.getId(),
                account.getId());
    }

    /** The course's members who have this person's address. */
    List<Account> namesakes(LinkedCourse linked, ExternalPerson person) {
        String address = person.person().email().toLowerCase(Locale.ROOT);
        return address.isEmpty() ? List.of() : admissions.holdersOf(linked.getCourse(), Set.of(address));
    }

    /** Whether any student can log in, but not through the platform. */
    boolean hasStudentsFromElsewhere(LinkedCourse linked) {
        return records.count(
                        """
                select count(e) from Enrolment e join e.account a
                where e.course = ?1 and e.role = ?2 and (a.passwordHash is not null or a.everLinked)
                and not exists (from ExternalLogin l where l.account = a and l.platformId = ?3)""",
                        linked.getCourse(),
                        Role.STUDENT,
                        linked.getPlatform().getId())
                > 0;
    }

    /** No two in a course share an address, so a new account goes without one that is taken there. */
    Account findOrOpenAccount(LinkedCourse linked, ExternalPerson person) {
        return namesakes(linked, person).isEmpty()
                ? accounts.findOrOpen(person, "")
                : accounts.findOrOpenWithoutAddress(person);
    }

    Enrolment enrol(LinkedCourse linked, Account account, Member statement, Instant at, boolean byInstructor) {
        Role stated = Objects.requireNonNull(statement.role());
        LinkedMember known = member(linked, account).orElse(null);
        Role here = rights.enrolment(linked.getCourse().getId(), account.getId())
                .map(Enrolment::getRole)
                .orElse(null);
        Role role = LinkedMember.roleAfter(known, here, stated, at);
        if (known == null) {
            records.add(new LinkedMember(linked.getId(), account.getId(), stated, at));
        } else {
            known.follow(stated, at);
        }
        return roles.enrol(linked.getCourse(), account, role, statement.person().idNumber(), byInstructor);
    }

    /** What was sent for a link is forgotten when it gets another assignment or column. */
    void place(LinkedCourse linked, Launch.Link link, CourseAssignment assignment, Instant at) {
        Placement stated = new Placement(linked, link, assignment, at);
        Placement known = records.first(
                        Placement.class, "from Placement where linkedCourse = ?1 and link = ?2", linked, link.id())
                .orElse(null);
        if (known != null && !known.isOutdatedBy(stated)) {
            known.takeTitleOf(stated);
            return;
        }
        records.execute("DELETE FROM placement WHERE linked_course_id = ?1 AND link = ?2", linked.getId(), link.id());
        records.add(stated);
        marksChanged.fire(new MarksChanged(assignment.getId(), null));
    }

    /** For students who have just become known to the platform, and may have marks already. */
    void checkScores(LinkedCourse linked, @Nullable Long studentId) {
        records.list(Long.class, "select distinct assignment.id from Placement where linkedCourse = ?1", linked)
                .forEach(assignmentId -> marksChanged.fire(new MarksChanged(assignmentId, studentId)));
    }
}
