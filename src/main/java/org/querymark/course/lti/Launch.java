package org.querymark.course.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.course.RefusedException;
import org.querymark.course.remote.Person;
import org.querymark.course.remote.Sites;
import org.querymark.course.roster.Role;

/**
 * What a verified launch says. It has a link, or asks for a choice.
 *
 * @param context the platform's id for its course
 * @param roster where the course's members can be fetched, if the platform offers that
 */
public record Launch(
        String deployment,
        String context,
        String courseTitle,
        Person person,
        Role role,
        @Nullable URI roster,
        @Nullable Link link,
        @Nullable Choice choice) {

    /**
     * A link in the platform's course.
     *
     * @param assignmentId as the link states it, which its editor can change; null if it names none
     * @param lineItem its column in the platform's gradebook, if it has one
     */
    public record Link(
            String id,
            String title,
            @Nullable Long assignmentId,
            @Nullable URI lineItem) {}

    /**
     * A request to choose assignments, which become links.
     *
     * @param data the platform wants it back as it is
     */
    public record Choice(
            URI returnAddress, boolean multiple, @Nullable String data) {}

    public Member member() {
        return new Member(person, role);
    }

    static Launch of(JsonNode claims) {
        if (!core(claims, "version").asText().equals(Claims.VERSION)) {
            throw RefusedException.invalid("The launch is not in LTI " + Claims.VERSION + ".");
        }
        String type = core(claims, "message_type").asText();
        boolean choosing = type.equals(Claims.DEEP_LINKING_REQUEST);
        if (!choosing && !type.equals(Claims.RESOURCE_LINK_REQUEST)) {
            throw RefusedException.invalid(
                    "Querymark takes no launch of the type \"" + Person.line(core(claims, "message_type")) + "\".");
        }
        JsonNode context = core(claims, "context");
        String contextId = id("The launch's course", context.path("id"));
        Role role = Roles.of(core(claims, "roles"));
        if (role == null) {
            throw RefusedException.forbidden(
                    "Querymark is for a course's students and teachers, and your role there is neither.");
        }
        return new Launch(
                id("The launch's deployment", core(claims, "deployment_id")),
                contextId,
                StringUtils.firstNonEmpty(
                        Person.line(context.path("title")), Person.line(context.path("label")), "Course"),
                Person.of(
                        claims.path("sub").asText(), claims, core(claims, "lis").path("person_sourcedid")),
                role,
                service("The roster's address", claims.path(Claims.ROSTER).path("context_memberships_url")),
                choosing ? null : link(claims),
                choosing ? choice(claims.path(Claims.DEEP_LINKING + "deep_linking_settings")) : null);
    }

    private static Link link(JsonNode claims) {
        JsonNode link = core(claims, "resource_link");
        String assignment = Person.line(core(claims, "custom").path(Claims.ASSIGNMENT));
        if (!assignment.matches("[0-9]{0,18}")) {
            throw RefusedException.invalid("The link's parameter " + Claims.ASSIGNMENT + " is not a number.");
        }
        return new Link(
                id("The launch's link", link.path("id")),
                Person.line(link.path("title")),
                assignment.isEmpty() ? null : Long.valueOf(assignment),
                service("The gradebook's address", claims.path(Claims.GRADES).path("lineitem")));
    }

    private static Choice choice(JsonNode settings) {
        if (settings.path("accept_types")
                .valueStream()
                .noneMatch(type -> type.asText().equals("ltiResourceLink"))) {
            throw RefusedException.invalid(
                    "This place in the platform takes no links. Add an assignment or an activity.");
        }
        return new Choice(
                Sites.address(
                        "The address to return to",
                        settings.path("deep_link_return_url").asText("")),
                settings.path("accept_multiple").asBoolean(),
                settings.path("data").textValue());
    }

    private static JsonNode core(JsonNode claims, String name) {
        return claims.path(Claims.CORE + name);
    }

    private static String id(String field, JsonNode id) {
        return Input.required(field, id.asText(""), 255);
    }

    private static @Nullable URI service(String field, JsonNode address) {
        return address.asText("").isEmpty() ? null : Sites.address(field, address.asText());
    }
}
