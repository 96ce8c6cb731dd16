package org.querymark.course.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.oauth2.sdk.ResponseMode;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.Prompt;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.Secrets;
import org.querymark.course.remote.IdTokens;
import org.querymark.course.remote.RemoteClient;
import org.querymark.course.remote.ServiceException;

/** All that this tool says to one platform, and hears from it. Threads can share it. */
public final class PlatformClient {
    private static final int PAGE = 500;
    private static final int MAX_PAGES = 500;
    private static final int MAX_MEMBERS = 20_000;
    private static final Pattern NEXT_PAGE = Pattern.compile("<([^<>]*)>[^<]*?;\\s*rel=\"?next\\b");

    private final Registration registration;
    private final Supplier<SigningKey> key;
    private final RemoteClient client;
    private final IdTokens idTokens;
    private final AccessTokens accessTokens;

    public PlatformClient(Registration registration, Supplier<SigningKey> key) {
        this.registration = registration;
        this.key = key;
        client = new RemoteClient(registration.sites());
        idTokens = new IdTokens(registration.issuer(), registration.clientId(), registration.keySet(), client);
        accessTokens = new AccessTokens(registration, client, key);
    }

    /** Where the browser asks the platform for a launch. */
    public URI loginAddress(Tool tool, LoginRequest request, Handshake handshake) {
        if (request.loginHint().isBlank()) {
            throw RefusedException.invalid("The parameter login_hint must not be empty.");
        }
        AuthenticationRequest.Builder login = new AuthenticationRequest.Builder(
                        ResponseType.IDTOKEN, new Scope("openid"), new ClientID(registration.clientId()), tool.launch())
                .endpointURI(registration.loginEndpoint())
                .responseMode(ResponseMode.FORM_POST)
                .prompt(new Prompt(Prompt.Type.NONE))
                .state(new State(handshake.state()))
                .nonce(new Nonce(handshake.nonce()))
                .loginHint(request.loginHint());
        if (!request.messageHint().isEmpty()) {
            login.customParameter("lti_message_hint", request.messageHint());
        }
        return login.build().toURI();
    }

    /** The caller must still check the deployment, and that the nonce is new. */
    public Launch verify(String idToken, Handshake handshake) {
        return Launch.of(idTokens.verify(idToken, handshake.nonce()));
    }

    /** The token that the browser takes back to the platform, which then makes the links. */
    public String answer(Tool tool, String deployment, Launch.Choice choice, List<DeepLink> links) {
        return key.get()
                .sign(new JWTClaimsSet.Builder()
                        .issuer(registration.clientId())
                        .audience(registration.issuer())
                        .claim("nonce", Secrets.token())
                        .claim(Claims.CORE + "message_type", "LtiDeepLinkingResponse")
                        .claim(Claims.CORE + "version", Claims.VERSION)
                        .claim(Claims.CORE + "deployment_id", deployment)
                        .claim(Claims.DEEP_LINKING + "data", choice.data())
                        .claim(
                                Claims.DEEP_LINKING + "content_items",
                                links.stream().map(link -> link.item(tool)).toList()))
                .serialize();
    }

    public void send(URI lineItem, Score score) throws ServiceException {
        String query = lineItem.getRawQuery() == null ? "" : "?" + lineItem.getRawQuery();
        URI scores = URI.create(lineItem.toString().replaceFirst("/?(\\?.*)?$", "") + "/scores" + query);
        accessTokens.with(
                Claims.SCORE_SCOPE,
                token -> client.post(scores, "application/vnd.ims.lis.v1.score+json", token, score.json()));
    }

    /** All of them or none. Someone whom a shifting page lists twice is given once. */
    public List<Member> members(URI roster) throws ServiceException {
        Map<String, Member> members = new LinkedHashMap<>();
        Set<URI> asked = new HashSet<>();
        URI next = URI.create(roster + (roster.getRawQuery() == null ? "?" : "&") + "limit=" + PAGE);
        while (next != null) {
            URI address = next;
            if (!asked.add(address) || asked.size() > MAX_PAGES || members.size() > MAX_MEMBERS) {
                throw new ServiceException(String.format(
                        Locale.ROOT,
                        "The roster does not end. The limits are %d pages and %,d people.",
                        MAX_PAGES,
                        MAX_MEMBERS));
            }
            RemoteClient.Answer page = accessTokens.with(
                    Claims.ROSTER_SCOPE,
                    token -> client.get(address, "application/vnd.ims.lti-nrps.v2.membershipcontainer+json", token));
            JsonNode listed = page.json().path("members");
            if (!listed.isArray()) {
                throw new ServiceException("The platform's answer has no list of members.");
            }
            for (JsonNode each : listed) {
                Member member = Member.of(each);
                members.put(member.person().subject(), member);
            }
            next = after(page);
        }
        return List.copyOf(members.values());
    }

    private static @Nullable URI after(RemoteClient.Answer page) throws ServiceException {
        Matcher link = NEXT_PAGE.matcher(String.join(", ", page.headers().allValues("Link")));
        try {
            return link.find() ? page.from().resolve(new URI(link.group(1))) : null;
        } catch (URISyntaxException e) {
            throw new ServiceException("The address of the roster's next page cannot be read.", e);
        }
    }
}
