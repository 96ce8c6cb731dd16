package org.querymark.course.roster;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.querymark.course.Consent;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.Words;
import org.querymark.course.account.Account;
import org.querymark.course.account.Directory;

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
    private Admissions admissions;

    @Inject
    private Consent consent;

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

    /** Enrols all or none, as {@link #preview} tells. It opens the accounts that are missing, and removes nobody. */
    public List<RosterChange> enrol(long courseId, List<RosterEntry> entries) {
        rights.instructor(courseId);
        // In the order in which someone who signs up takes these two.
        directory.takeTurns();
        Course course = records.lock(Course.class, courseId);
        Map<String, Enrolment> enrolled = byUsername(courseId);
        List<RosterChange> changes = changes(entries, enrolled);
        Map<String, Account> accounts =
                directory.findOrOpen(entries.stream().map(RosterEntry::profile).toList());
        List<Enrolment> newcomers = new ArrayList<>();
        for (RosterChange change : changes) {
            RosterEntry entry = change.entry();
            if (change.kind() == RosterChange.Kind.REFUSED) {
                throw RefusedException.invalid(entry.profile().name() + " cannot be enrolled. " + change.note());
            }
            Account account =
                    Objects.requireNonNull(accounts.get(entry.profile().username()));
            directory.describe(account, change.profile());
            Enrolment enrolment = enrolled.get(account.getUsername());
            if (enrolment == null) {
                newcomers.add(new Enrolment(course, account, entry.role(), entry.identity()));
            } else {
                enrolment.change(enrolment.getRole(), entry.identity().over(enrolment.getIdentity()));
            }
        }
        admissions.admit(course, newcomers);
        List<String> doubts = changes.stream()
                .filter(RosterChange::doubtful)
                .map(change ->
                        change.profile().username() + " is " + change.profile().name() + ", and you listed "
                                + change.entry().profile().name())
                .toList();
        if (!doubts.isEmpty()) {
            consent.warn(
                    "accounts",
                    "This enrols " + Words.count(doubts.size(), "existing account")
                            + " with another name or address, perhaps someone else's: " + Words.some(doubts) + ".");
        }
        consent.ask();
        return changes;
    }

    public Enrolment update(long enrolmentId, long version, Role role, LmsIdentity identity) {
        Enrolment enrolment = editable(enrolmentId, version);
        if (role != Role.INSTRUCTOR) {
            requireAnotherInstructor(enrolment);
        }
        enrolment.change(enrolment.getRole(), identity);
        admissions.changeRole(enrolment, role);
        consent.ask();
        return enrolment;
    }

    /** Their submissions are kept, and count again if an instructor enrols them again. The join code no longer admits them. */
    public void remove(long enrolmentId, long version) {
        Enrolment enrolment = editable(enrolmentId, version);
        requireAnotherInstructor(enrolment);
        admissions.remove(enrolment);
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

    private List<RosterChange> changes(List<RosterEntry> entries, Map<String, Enrolment> enrolled) {
        Set<Long> elsewhere = Set.copyOf(records.list(
                Long.class, "select distinct account.id from Enrolment where course.id not in ?1", rights.taught()));
        RosterPlan plan = new RosterPlan(
                enrolled,
                directory.find(entries.stream().map(RosterEntry::profile).toList()),
                elsewhere);
        return entries.stream().map(plan::add).toList();
    }
}
