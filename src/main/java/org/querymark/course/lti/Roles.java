package org.querymark.course.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.querymark.course.roster.Role;

/** Reads a person's roles in a platform's course. Those in the institution or the system count for nothing. */
final class Roles {
    private static final String MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";

    private Roles() {}

    /** Null for observers, designers and others who neither learn nor teach. */
    static @Nullable Role of(JsonNode claim) {
        Set<String> roles = new HashSet<>();
        // Moodle's rosters have short names.
        claim.forEach(role -> roles.add(role.asText().replaceFirst("^" + Pattern.quote(MEMBERSHIP) + "[#/]", "")));
        // Canvas calls every assistant an instructor too.
        if (roles.stream().anyMatch(role -> role.matches("(Instructor#)?TeachingAssistant\\w*|Instructor#Grader"))) {
            return Role.ASSISTANT;
        }
        if (roles.contains("Instructor")) {
            return Role.INSTRUCTOR;
        }
        return roles.contains("Learner") ? Role.STUDENT : null;
    }
}
