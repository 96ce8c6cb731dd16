package org.querymark.course.lti;

import java.net.URI;
import java.util.List;
import java.util.Map;

/** This server as a platform must know it. */
public record Tool(URI site) {
    public URI login() {
        return site.resolve("/lti/login");
    }

    public URI launch() {
        return site.resolve("/lti/launch");
    }

    public URI keySet() {
        return site.resolve("/lti/jwks");
    }

    public URI registration(String invitation) {
        return site.resolve("/lti/register?invitation=" + invitation);
    }

    /** The body of a dynamic registration. Moodle takes no notice of placements. */
    Map<String, Object> description() {
        Map<String, Object> choose = Map.of(
                "type",
                Claims.DEEP_LINKING_REQUEST,
                "target_link_uri",
                launch(),
                "label",
                "Querymark",
                "placements",
                List.of("assignment_selection", "link_selection"));
        Map<String, Object> lti = Map.of(
                "domain", site.getAuthority(),
                "description", "SQL assignments that are graded automatically.",
                "target_link_uri", launch(),
                "claims", List.of("iss", "sub", "name", "given_name", "family_name", "email"),
                "messages", List.of(choose),
                "https://canvas.instructure.com/lti/privacy_level", "public");
        return Map.of(
                "application_type",
                "web",
                "client_name",
                "Querymark",
                "grant_types",
                List.of("implicit", "client_credentials"),
                "response_types",
                List.of("id_token"),
                "initiate_login_uri",
                login(),
                "redirect_uris",
                List.of(launch()),
                "jwks_uri",
                keySet(),
                "token_endpoint_auth_method",
                "private_key_jwt",
                "scope",
                Claims.SCORE_SCOPE + " " + Claims.ROSTER_SCOPE,
                "https://purl.imsglobal.org/spec/lti-tool-configuration",
                lti);
    }
}
