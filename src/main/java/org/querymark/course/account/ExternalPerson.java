package org.querymark.course.account;

import org.jspecify.annotations.Nullable;
import org.querymark.course.remote.Person;

/**
 * Someone whom a platform or the OpenID provider vouches for. Just one of the first two parts is given.
 *
 * @param source what people call that server
 */
public record ExternalPerson(
        @Nullable Long platformId, @Nullable String issuer, String source, Person person) {
    public String knownAs() {
        return person.name() + (person.email().isEmpty() ? "" : " (" + person.email() + ")");
    }
}
