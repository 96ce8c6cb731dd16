package org.querymark.course.roster;

import org.querymark.course.account.Profile;

/** The token of a link at which a newly enrolled person chooses their password. */
public record Invitation(Profile profile, String token) {}
