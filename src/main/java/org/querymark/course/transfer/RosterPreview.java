package org.querymark.course.transfer;

import java.util.Collection;
import java.util.List;
import org.querymark.course.RefusedException;
import org.querymark.course.roster.RosterChange;
import org.querymark.course.roster.RosterEntry;
import org.querymark.course.roster.Rosters;

/**
 * What enrolling a file's students would do.
 *
 * @param absent the names of the course's students whom the file lacks; they stay enrolled
 * @param mayHoldStaff whether the file gives no roles, so that its teachers pass for students
 */
public record RosterPreview(List<RosterChange> changes, List<String> absent, List<String> notes, boolean mayHoldStaff) {
    /** The same without the people who have these usernames. */
    public RosterPreview without(Collection<String> usernames) {
        for (String username : usernames) {
            if (changes.stream().noneMatch(change -> change.profile().username().equals(username))) {
                throw RefusedException.invalid("Nobody in the file has the username " + username + ".");
            }
        }
        return new RosterPreview(
                changes.stream()
                        .filter(change -> !usernames.contains(change.profile().username()))
                        .toList(),
                absent,
                notes,
                mayHoldStaff);
    }

    public long added() {
        return count(RosterChange.Kind.ADDED);
    }

    public long updated() {
        return count(RosterChange.Kind.UPDATED);
    }

    public long unchanged() {
        return count(RosterChange.Kind.UNCHANGED);
    }

    /** For {@link Rosters#enrol}. */
    public List<RosterEntry> entries() {
        return changes.stream().map(RosterChange::entry).toList();
    }

    private long count(RosterChange.Kind kind) {
        return changes.stream().filter(change -> change.kind() == kind).count();
    }
}
