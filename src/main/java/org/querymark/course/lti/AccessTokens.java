package org.querymark.course.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.ClientCredentialsGrant;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.auth.PrivateKeyJWT;
import java.net.HttpURLConnection;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.querymark.course.remote.RemoteClient;
import org.querymark.course.remote.ServiceException;

/** Gets a platform's access tokens, and keeps each while it lasts. */
final class AccessTokens {
    private static final Duration MARGIN = Duration.ofMinutes(1);
    private static final int MAX_SECONDS = 3_600;

    interface Request<T> {
        T send(String token) throws ServiceException;
    }

    private record Token(String value, Instant goodUntil) {}

    private final Registration registration;
    private final RemoteClient client;
    private final Supplier<SigningKey> key;
    private final Map<String, Token> byScope = new ConcurrentHashMap<>();

    AccessTokens(Registration registration, RemoteClient client, Supplier<SigningKey> key) {
        this.registration = registration;
        this.client = client;
        this.key = key;
    }

    /** A platform may forget a token before its time, so one that it turns down is replaced once. */
    <T> T with(String scope, Request<T> request) throws ServiceException {
        Token kept = byScope.get(scope);
        if (kept != null && kept.goodUntil().isAfter(Instant.now())) {
            try {
                return request.send(kept.value());
            } catch (ServiceException e) {
                if (e.status() != HttpURLConnection.HTTP_UNAUTHORIZED) {
                    throw e;
                }
            }
        }
        Token fresh = fetch(scope);
        byScope.put(scope, fresh);
        return request.send(fresh.value());
    }

    private Token fetch(String scope) throws ServiceException {
        SignedJWT assertion = key.get()
                .sign(new JWTClaimsSet.Builder()
                        .issuer(registration.clientId())
                        .subject(registration.clientId())
                        .audience(registration.tokenEndpoint().toString()));
        TokenRequest request = new TokenRequest.Builder(
                        registration.tokenEndpoint(), new PrivateKeyJWT(assertion), new ClientCredentialsGrant())
                .scope(new Scope(scope))
                .build();
        JsonNode answer;
        try {
            answer = client.tokens(request);
        } catch (ServiceException e) {
            // Without a token no request can succeed, whatever the status was.
            throw new ServiceException(
                    registration.name() + " gave no access token. " + e.getMessage(),
                    ServiceException.NO_ANSWER,
                    e.retryAfter());
        }
        long seconds = Math.min(answer.path("expires_in").asInt(MAX_SECONDS), MAX_SECONDS);
        return new Token(
                answer.path("access_token").asText(),
                Instant.now().plusSeconds(seconds).minus(MARGIN));
    }
}
