package org.querymark.course.transfer;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.querymark.course.RefusedException;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.Rights;
import org.querymark.course.roster.Role;
import org.querymark.course.roster.RosterChange;
import org.querymark.course.roster.RosterEntry;
import org.querymark.course.roster.Rosters;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Notes;
import org.querymark.exchange.Student;
import org.querymark.exchange.roster.Roster;
import org.querymark.exchange.roster.StudentMatcher;

/** Reads a class list against those who are in the course already. */
@Stateless
public class RosterFiles {
    @Inject
    private Rights rights;

    @Inject
    private Rosters rosters;

    /** Someone who is enrolled under another username is known by their address or number, and is not added twice. */
    public RosterPreview preview(long courseId, InputFile file) {
        rights.instructor(courseId);
        Roster roster = Uploads.reading(() -> Roster.read(file));
        List<Enrolment> members = rosters.list(courseId);
        StudentMatcher matcher =
                new StudentMatcher(members.stream().map(People::student).toList());
        Notes notes = new Notes();
        notes.addAll(roster.notes());
        Map<String, RosterEntry> entries = new LinkedHashMap<>();
        for (Student student : roster.people()) {
            try {
                Student known = matcher.findByCode(student).orElse(student);
                RosterEntry entry =
                        People.entry(known.key(), student.name().isEmpty() ? known.label() : student.name(), student);
                if (entries.putIfAbsent(entry.profile().username(), entry) != null) {
                    notes.add(
                            file.name(),
                            student.key() + " is left out: an earlier row is about "
                                    + entry.profile().username() + " too.");
                }
            } catch (RefusedException e) {
                notes.add(file.name(), student.key() + " is left out. " + e.getMessage());
            }
        }
        List<String> absent = members.stream()
                .filter(member -> member.getRole() == Role.STUDENT
                        && !entries.containsKey(member.getAccount().getUsername()))
                .map(member -> member.getAccount().getName())
                .toList();
        List<RosterChange> changes = new ArrayList<>();
        for (RosterChange change : rosters.preview(courseId, List.copyOf(entries.values()))) {
            if (change.kind() == RosterChange.Kind.REFUSED) {
                notes.add(file.name(), change.profile().username() + " is left out. " + change.note());
            } else {
                changes.add(change);
            }
        }
        return new RosterPreview(changes, absent, notes.list(), roster.mayHoldStaff());
    }
}
