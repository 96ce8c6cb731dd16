package org.querymark.course.roster;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Account;
import org.querymark.course.account.Directory;
import org.querymark.course.account.LinkIssuer;

/** Who is in a course. */
@Stateless
public class Rosters {
    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private Directory directory;

    @Inject
    private LinkIssuer links;

    /** Everyone in the course, by name. */
    public List<Enrolment> list(long courseId) {
        rights.staff(courseId);
        return records.list(
                Enrolment.class,
                "from Enrolment e join fetch e.account a where e.course.id = ?1 order by lower(a.name), a.username",
                courseId);
    }

    /** What {@link #enrol} would do with each entry. */
    public List<RosterChange> preview(long courseId, List<RosterEntry> entries) {
        rights.instructor(courseId);
        return changes(entries, byUsername(courseId));
    }

    /** Enrols all or none. It opens the accounts that are missing, alters no other, and removes nobody. */
    public List<RosterChange> enrol(long courseId, List<RosterEntry> entries) {
        rights.instructor(courseId);
        Course course = records.lock(Course.class, courseId);
        Map<String, Enrolment> enrolled = byUsername(courseId);
        List<RosterChange> changes = changes(entries, enrolled);
        Map<String, Account> accounts =
                directory.findOrOpen(entries.stream().map(RosterEntry::profile).toList());

        for (RosterEntry entry : entries) {
            Enrolment enrolment = enrolled.get(entry.profile().username());
            if (enrolment == null) {
                Account account =
                        Objects.requireNonNull(accounts.get(entry.profile().username()));
                records.add(new Enrolment(course, account, entry.role(), entry.identity()));
                if (entry.role().isStaff()) {
                    links.revokeSharedInvitation(account);
                }
            } else {
                enrolment.change(enrolment.getRole(), entry.identity().over(enrolment.getIdentity()));
            }
        }
        return changes;
    }

    public Enrolment update(long enrolmentId, long version, Role role, LmsIdentity identity) {
        Enrolment enrolment = editable(enrolmentId, version);
        if (role != Role.INSTRUCTOR) {
            requireAnotherInstructor(enrolment);
        }
        if (role.isStaff() && role != enrolment.getRole()) {
            links.revokeSharedInvitation(enrolment.getAccount());
        }
        enrolment.change(role, identity);
        return enrolment;
    }

    /** Their submissions are kept, and count again if they are enrolled again. */
    public void remove(long enrolmentId, long version) {
        Enrolment enrolment = editable(enrolmentId, version);
        requireAnotherInstructor(enrolment);
        records.remove(enrolment);
    }

    private Enrolment editable(long enrolmentId, long version) {
        Course course = rights.forInstructor(Enrolment.class, enrolmentId).getCourse();
        records.lock(Course.class, course.getId());
        return records.edit(Enrolment.class, enrolmentId, version, "enrolment");
    }

    private void requireAnotherInstructor(Enrolment leaving) {
        String others = "select count(e) from Enrolment e where e.course = ?1 and e.role = ?2 and e <> ?3";
        if (records.count(others, leaving.getCourse(), Role.INSTRUCTOR, leaving) == 0) {
            throw RefusedException.invalid("A course needs an instructor. Make someone else one first.");
        }
    }

    private Map<String, Enrolment> byUsername(long courseId) {
        return list(courseId).stream()
                .collect(Collectors.toMap(enrolment -> enrolment.getAccount().getUsername(), enrolment -> enrolment));
    }

    private static List<RosterChange> changes(List<RosterEntry> entries, Map<String, Enrolment> enrolled) {
        Set<String> seen = new HashSet<>();
        List<RosterChange> changes = new ArrayList<>();
        for (RosterEntry entry : entries) {
            String username = entry.profile().username();
            if (!seen.add(username)) {
                throw RefusedException.invalid("\"" + username + "\" is listed twice.");
            }
            changes.add(RosterChange.of(entry, enrolled.get(username)));
        }
        return changes;
    }
}
