package org.querymark.course.roster;

import org.querymark.course.account.Profile;

/**
 * What enrolling one entry does.
 *
 * @param profile the account's name and address afterwards
 * @param note what changes, or why the account is not as the entry has it; empty if there is nothing to say
 * @param doubtful whether it enrols an existing account that has another name or address
 */
public record RosterChange(RosterEntry entry, Kind kind, Profile profile, String note, boolean doubtful) {
    public enum Kind {
        ADDED,
        /** They are in the course already, and keep their role; their name, address or LMS identity changes. */
        UPDATED,
        UNCHANGED,
        /** Someone else in the course has their address. */
        REFUSED
    }
}
