package org.querymark.course.lti;

import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.querymark.course.Input;
import org.querymark.course.RefusedException;
import org.querymark.course.remote.Sites;

/**
 * What a platform and this tool have agreed on. Canvas has one issuer for all schools, so only the issuer and the
 * client together name a platform.
 *
 * @param deployments those from which launches are taken
 * @param otherSites where its pages and services are, if not at the issuer or an endpoint
 */
public record Registration(
        String name,
        String issuer,
        String clientId,
        List<String> deployments,
        URI loginEndpoint,
        URI tokenEndpoint,
        URI keySet,
        List<URI> otherSites) {
    private static final int MAX_ID = 255;

    public Registration {
        name = Input.required("The name", name, Input.LINE);
        issuer = Sites.address("The issuer", issuer).toString();
        clientId = Input.required("The client ID", clientId, MAX_ID);
        deployments = deployments.stream()
                .map(deployment -> Input.required("A deployment ID", deployment, MAX_ID))
                .distinct()
                .toList();
        otherSites = List.copyOf(otherSites);
        Stream<URI> addresses = Stream.concat(Stream.of(loginEndpoint, tokenEndpoint, keySet), otherSites.stream());
        if (!Sites.isLoopback(URI.create(issuer)) && addresses.anyMatch(Sites::isLoopback)) {
            throw RefusedException.invalid("A platform that is elsewhere cannot have an address on this machine.");
        }
    }

    /** From the fields of a form. The two lists have spaces, commas or line ends between their items. */
    public static Registration typed(
            String name,
            String issuer,
            String clientId,
            String deployments,
            String loginEndpoint,
            String tokenEndpoint,
            String keySet,
            String otherSites) {
        return new Registration(
                name,
                issuer,
                clientId,
                items(deployments).toList(),
                Sites.address("The authentication address", loginEndpoint),
                Sites.address("The access token address", tokenEndpoint),
                Sites.address("The key set address", keySet),
                items(otherSites)
                        .map(site -> Sites.address("Another site", site))
                        .toList());
    }

    private static Stream<String> items(String list) {
        return Pattern.compile("[\\s,]+").splitAsStream(list).filter(item -> !item.isEmpty());
    }

    public Registration withDeployment(String deployment) {
        List<String> more =
                Stream.concat(deployments.stream(), Stream.of(deployment)).toList();
        return new Registration(name, issuer, clientId, more, loginEndpoint, tokenEndpoint, keySet, otherSites);
    }

    /** Those that may be asked, and that may show a launch in a frame. */
    public Sites sites() {
        return Sites.of(Stream.concat(
                Stream.of(URI.create(issuer), loginEndpoint, tokenEndpoint, keySet), otherSites.stream()));
    }
}
