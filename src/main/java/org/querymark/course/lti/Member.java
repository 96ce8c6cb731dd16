package org.querymark.course.lti;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.querymark.course.remote.Person;
import org.querymark.course.remote.ServiceException;
import org.querymark.course.roster.Role;

/**
 * Someone in a platform's course.
 *
 * @param role null if they neither learn nor teach there, or are suspended
 */
public record Member(Person person, @Nullable Role role) {
    static Member of(JsonNode member) throws ServiceException {
        String subject = member.path("user_id").asText("");
        if (subject.isBlank()) {
            throw new ServiceException("The platform listed someone without a user_id.");
        }
        boolean active = member.path("status").asText("Active").equals("Active");
        return new Member(
                Person.of(subject, member, member.path("lis_person_sourcedid")),
                active ? Roles.of(member.path("roles")) : null);
    }
}
