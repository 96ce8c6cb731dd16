package org.querymark.course.roster;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.querymark.course.Internal;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Account;
import org.querymark.course.account.LinkIssuer;

/** Every way into a course passes through here. */
@Internal
@ApplicationScoped
public class Admissions {
    @Inject
    private Records records;

    @Inject
    private LinkIssuer links;

    @Inject
    private Event<BecameStudents> becameStudents;

    /** For someone who comes of their own accord. Refused if they were removed, or if a member has their address. */
    public Enrolment join(Course course, Account account, Role role, LmsIdentity identity) {
        records.lock(Course.class, course.getId());
        if (!records.rows(
                        "SELECT 1 FROM removal WHERE course_id = ?1 AND account_id = ?2",
                        course.getId(),
                        account.getId())
                .isEmpty()) {
            throw RefusedException.forbidden(
                    "You were removed from this course, so only an instructor can enrol you again.");
        }
        if (!holdersOf(course, account.getProfile().addresses()).isEmpty()) {
            throw RefusedException.invalid(
                    "Someone in this course has your e-mail address already. If that is you, log in to that account, or ask your instructor for its link.");
        }
        Enrolment enrolment = new Enrolment(course, account, role, identity);
        admit(course, List.of(enrolment));
        return enrolment;
    }

    /** The members who have one of these addresses, which are in lower case. */
    public List<Account> holdersOf(Course course, Set<String> addresses) {
        return records.list(
                Account.class,
                "select a from Enrolment e join e.account a where e.course = ?1 and (lower(a.email) in ?2 or a.username in ?2)",
                course,
                addresses);
    }

    /** For those whom an instructor enrols. Entities may be detached. */
    void admit(Course course, List<Enrolment> newcomers) {
        for (Enrolment newcomer : newcomers) {
            records.add(newcomer);
            if (newcomer.getRole().isStaff()) {
                links.revokeSharedInvitation(newcomer.getAccount());
            }
        }
        records.execute(
                "DELETE FROM removal r USING enrolment e WHERE r.course_id = ?1 AND e.course_id = ?1 AND e.account_id = r.account_id",
                course.getId());
        announceStudents(course, newcomers);
    }

    /** Entities may be detached. */
    public void changeRole(Enrolment enrolment, Role role) {
        if (role != enrolment.getRole()) {
            enrolment.change(role, enrolment.getIdentity());
            if (role.isStaff()) {
                links.revokeSharedInvitation(enrolment.getAccount());
            }
            announceStudents(enrolment.getCourse(), List.of(enrolment));
        }
    }

    void remove(Enrolment enrolment) {
        records.execute(
                "INSERT INTO removal VALUES (?1, ?2) ON CONFLICT DO NOTHING",
                enrolment.getCourse().getId(),
                enrolment.getAccount().getId());
        records.remove(enrolment);
    }

    private void announceStudents(Course course, List<Enrolment> enrolments) {
        becameStudents.fire(new BecameStudents(
                course.getId(),
                enrolments.stream()
                        .filter(enrolment -> !enrolment.getRole().isStaff())
                        .map(enrolment -> enrolment.getAccount().getId())
                        .toList()));
    }
}
