package org.querymark.course.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.querymark.course.RefusedException;
import org.querymark.course.remote.Person;
import org.querymark.course.remote.RemoteClient;
import org.querymark.course.remote.ServiceException;
import org.querymark.course.remote.Sites;

/** Registers this tool with the platform whose administrator asked for it. */
public final class DynamicRegistration {
    private static final String JSON = "application/json";

    private DynamicRegistration() {}

    /** The platform may name its deployment only later, in a launch. */
    public static Registration register(Tool tool, String configurationAddress, String token) throws ServiceException {
        URI address = Sites.address("The address of the platform's configuration", configurationAddress);
        Sites asked = Sites.of(Stream.of(address));
        JsonNode platform = new RemoteClient(asked).get(address, JSON, token).json();
        URI issuer = address(platform, "issuer");
        if (!asked.include(issuer)) {
            throw RefusedException.forbidden(
                    Sites.origin(address) + " claims to be " + issuer + ", which is another site.");
        }
        URI endpoint = address(platform, "registration_endpoint");
        // Checks every address before the platform is told anything.
        Sites sites = registration(platform, "unknown", List.of()).sites();
        JsonNode client = new RemoteClient(sites)
                .post(endpoint, JSON, token, tool.description())
                .json();
        List<String> deployments = Stream.of(
                        client.path("https://purl.imsglobal.org/spec/lti-tool-configuration"), client)
                .map(part -> part.path("deployment_id").asText(""))
                .filter(deployment -> !deployment.isEmpty())
                .toList();
        return registration(platform, client.path("client_id").asText(""), deployments);
    }

    /** The endpoint for registering is where Canvas gives the school's own site away. */
    private static Registration registration(JsonNode platform, String clientId, List<String> deployments) {
        String product = Person.line(platform.path("https://purl.imsglobal.org/spec/lti-platform-configuration")
                .path("product_family_code"));
        URI issuer = address(platform, "issuer");
        URI site = URI.create(Sites.origin(address(platform, "registration_endpoint")));
        return new Registration(
                product.isEmpty() ? site.getHost() : StringUtils.capitalize(product),
                issuer.toString(),
                clientId,
                deployments,
                address(platform, "authorization_endpoint"),
                address(platform, "token_endpoint"),
                address(platform, "jwks_uri"),
                Sites.origin(issuer).equals(site.toString()) ? List.of() : List.of(site));
    }

    private static URI address(JsonNode platform, String key) {
        return Sites.address("The platform's " + key, platform.path(key).asText(""));
    }
}
