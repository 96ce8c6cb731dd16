package org.querymark.course.roster;

import org.jspecify.annotations.Nullable;

/** What enrolling one entry does. */
public record RosterChange(RosterEntry entry, Kind kind) {
    public enum Kind {
        ADDED,
        /** They are in the course already, and keep their role; their LMS identity changes. */
        UPDATED,
        UNCHANGED
    }

    static RosterChange of(RosterEntry entry, @Nullable Enrolment present) {
        if (present == null) {
            return new RosterChange(entry, Kind.ADDED);
        }
        LmsIdentity former = present.getIdentity();
        return new RosterChange(entry, entry.identity().over(former).equals(former) ? Kind.UNCHANGED : Kind.UPDATED);
    }
}
