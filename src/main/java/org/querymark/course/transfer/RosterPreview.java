package org.querymark.course.transfer;

import java.util.List;
import org.querymark.course.roster.RosterChange;
import org.querymark.course.roster.RosterEntry;
import org.querymark.course.roster.Rosters;

/**
 * What enrolling a file's students would do.
 *
 * @param absent the names of the course's students whom the file lacks; they stay enrolled
 */
public record RosterPreview(List<RosterChange> changes, List<String> absent, List<String> notes) {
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
