package org.querymark.course.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** An OpenID Connect provider, used by the code flow with PKCE. */
public final class OpenIdProvider {
    /** The secrets of one login, which stay in the browser's session while the person is at the provider. */
    public record Attempt(URI address, URI callback, String state, String nonce, String verifier)
            implements Serializable {}

    private final String clientId;
    private final String secret;
    private final OIDCProviderMetadata metadata;
    private final RemoteClient client;
    private final IdTokens idTokens;

    /** Asks the issuer for its addresses. With an empty secret, this is a public client. */
    public OpenIdProvider(String issuer, String clientId, String secret) throws ServiceException {
        this.clientId = clientId;
        this.secret = secret;
        URI discovery =
                Sites.address("The issuer", issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration");
        try {
            metadata = OIDCProviderMetadata.parse(new RemoteClient(Sites.of(Stream.of(discovery)))
                    .get(discovery, "application/json", "")
                    .body());
        } catch (com.nimbusds.oauth2.sdk.ParseException e) {
            throw new ServiceException(discovery + " is no OpenID configuration: " + e.getMessage(), e);
        }
        if (!metadata.getIssuer().getValue().equals(issuer)) {
            throw new ServiceException("The provider calls itself " + metadata.getIssuer() + ", not " + issuer + ".");
        }
        List<URI> endpoints = new ArrayList<>();
        for (URI endpoint : Arrays.asList(
                metadata.getAuthorizationEndpointURI(), metadata.getTokenEndpointURI(), metadata.getJWKSetURI())) {
            endpoints.add(Sites.address("An endpoint of the provider", Objects.toString(endpoint, "")));
        }
        if (metadata.getUserInfoEndpointURI() != null) {
            endpoints.add(Sites.address(
                    "The provider's user endpoint",
                    metadata.getUserInfoEndpointURI().toString()));
        }
        client = new RemoteClient(Sites.of(endpoints.stream()));
        idTokens = new IdTokens(issuer, clientId, metadata.getJWKSetURI(), client);
    }

    public Attempt begin(URI callback) {
        State state = new State();
        Nonce nonce = new Nonce();
        CodeVerifier verifier = new CodeVerifier();
        URI address = new AuthenticationRequest.Builder(
                        ResponseType.CODE, new Scope("openid", "profile", "email"), new ClientID(clientId), callback)
                .endpointURI(metadata.getAuthorizationEndpointURI())
                .state(state)
                .nonce(nonce)
                .codeChallenge(verifier, CodeChallengeMethod.S256)
                .build()
                .toURI();
        return new Attempt(address, callback, state.getValue(), nonce.getValue(), verifier.getValue());
    }

    /** The claims about whoever logged in. Many providers give the name and the address only when asked for them. */
    public JsonNode finish(Attempt attempt, String code) throws ServiceException {
        JsonNode tokens = client.tokens(tokenRequest(new AuthorizationCodeGrant(
                new AuthorizationCode(code), attempt.callback(), new CodeVerifier(attempt.verifier()))));
        JsonNode claims = idTokens.verify(tokens.path("id_token").asText(""), attempt.nonce());
        if (metadata.getUserInfoEndpointURI() == null || (claims.has("name") && claims.has("email"))) {
            return claims;
        }
        JsonNode more = client.get(
                        metadata.getUserInfoEndpointURI(),
                        "application/json",
                        tokens.path("access_token").asText())
                .json();
        if (!more.path("sub").equals(claims.path("sub"))) {
            throw new ServiceException("The provider described someone other than who logged in.");
        }
        return ((ObjectNode) more).setAll((ObjectNode) claims);
    }

    private TokenRequest tokenRequest(AuthorizationCodeGrant grant) {
        URI endpoint = metadata.getTokenEndpointURI();
        ClientID id = new ClientID(clientId);
        if (secret.isEmpty()) {
            return new TokenRequest.Builder(endpoint, id, grant).build();
        }
        List<ClientAuthenticationMethod> offered = metadata.getTokenEndpointAuthMethods();
        boolean basic = offered == null || offered.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC);
        return new TokenRequest.Builder(
                        endpoint,
                        basic
                                ? new ClientSecretBasic(id, new Secret(secret))
                                : new ClientSecretPost(id, new Secret(secret)),
                        grant)
                .build();
    }
}
