package org.querymark.course.lms;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.account.ExternalPerson;
import org.querymark.course.lti.Launch;

/**
 * Someone who has been vouched for, and is on their way in.
 *
 * @param launch null for single sign-on
 * @param username what their account should be called if one is opened; may be empty
 * @param statedAt in milliseconds; a later launch outranks this one
 */
record Arrival(ExternalPerson person, @Nullable Launch launch, String username, long statedAt) {
    /** A page in the platform may stay open for a while before its button is pressed. */
    static final Duration LIFE = Duration.ofMinutes(30);

    static Arrival now(ExternalPerson person, @Nullable Launch launch, String username) {
        return new Arrival(person, launch, username, System.currentTimeMillis());
    }

    static Arrival of(Tickets tickets, String ticket) {
        return tickets.read(ticket, Arrival.class)
                .orElseThrow(() -> RefusedException.forbidden(
                        "This page was open for too long. Go back to where you came from, and open Querymark again."));
    }

    Instant time() {
        return Instant.ofEpochMilli(statedAt);
    }
}
