package org.querymark.course.roster;

import org.querymark.course.account.Profile;

/** A person to be enrolled. They are matched to an account by username. */
public record RosterEntry(Profile profile, Role role, LmsIdentity identity) {}
