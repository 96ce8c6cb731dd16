package org.querymark.course.lms;

import com.nimbusds.jwt.JWTClaimsSet;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.querymark.course.Input;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.lti.Handshake;
import org.querymark.course.lti.Launch;
import org.querymark.course.lti.LoginRequest;
import org.querymark.course.lti.Tool;
import org.querymark.course.remote.IdTokens;

/** The two requests with which a platform sends someone here. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Launches {
    record UsedNonce(long platformId) {}

    @Inject
    private Records records;

    @Inject
    private PlatformClients clients;

    @Inject
    private Tickets tickets;

    /** Where the browser goes next. */
    public URI begin(Tool tool, LoginRequest request, Handshake handshake) {
        List<Platform> platforms = request.clientId().isEmpty()
                ? registered(request.issuer())
                : List.of(platform(request.issuer(), List.of(request.clientId())));
        if (platforms.size() > 1) {
            platforms = platforms.stream()
                    .filter(each -> each.getRegistration().deployments().contains(request.deployment()))
                    .toList();
        }
        if (platforms.size() != 1) {
            throw RefusedException.invalid("Several platforms have this issuer, and the request names no client_id.");
        }
        return clients.of(platforms.get(0)).loginAddress(tool, request, handshake);
    }

    /** Returns the ticket with which the person goes on to {@link Arrivals}. */
    public String accept(String idToken, Handshake handshake) {
        JWTClaimsSet claimed = IdTokens.unverified(idToken);
        Platform platform = platform(Objects.toString(claimed.getIssuer(), ""), claimed.getAudience());
        Launch launch = clients.of(platform).verify(idToken, handshake);
        if (!tickets.keep(handshake.nonce(), new UsedNonce(platform.getId()), IdTokens.MAX_AGE.multipliedBy(2))) {
            throw RefusedException.forbidden(
                    "This launch's nonce has been used. A launch works once, and cannot be reloaded.");
        }
        if (!platform.getRegistration().deployments().contains(launch.deployment())) {
            records.execute(
                    "UPDATE platform SET refused_deployment = ?2 WHERE id = ?1", platform.getId(), launch.deployment());
            throw RefusedException.forbidden("The deployment \"" + launch.deployment() + "\" of " + platform.getName()
                    + " is not registered. Querymark's administrator can accept it on the page Platforms.");
        }
        return tickets.issue(Arrival.now(platform.vouchesFor(launch.person()), launch, ""), Arrival.LIFE);
    }

    private Platform platform(String issuer, List<String> audience) {
        return registered(issuer).stream()
                .filter(platform -> audience.contains(platform.getRegistration().clientId()))
                .findFirst()
                .orElseThrow(() -> RefusedException.forbidden("The launch's audience, the client \""
                        + brief(String.join(", ", audience)) + "\", is not registered for " + issuer + "."));
    }

    private List<Platform> registered(String issuer) {
        List<Platform> platforms =
                records.list(Platform.class, "from Platform where issuer = ?1 order by id", issuer.replace('\0', ' '));
        if (platforms.isEmpty()) {
            throw RefusedException.forbidden("No platform with the issuer \"" + brief(issuer) + "\" is registered.");
        }
        return platforms;
    }

    private static String brief(String claimed) {
        return StringUtils.abbreviate(claimed, Input.LINE);
    }
}
