package org.querymark.course.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.BadJWTException;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.net.MalformedURLException;
import java.net.URI;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.querymark.course.Input;
import org.querymark.course.Json;
import org.querymark.course.RefusedException;

/** Checks the ID tokens that one issuer makes for one client. It keeps the issuer's keys, and fetches new ones. */
public final class IdTokens {
    /** A token travels straight from its issuer, so an older one was kept back, whatever its expiry says. */
    public static final Duration MAX_AGE = Duration.ofMinutes(10);

    private static final int MAX_SUBJECT = 255;

    /** Tokens that name unknown keys can cause two requests for the key set in this time, and no more. */
    private static final Duration BETWEEN_FETCHES = Duration.ofSeconds(2);

    private static final Set<JWSAlgorithm> ALGORITHMS =
            Set.of(JWSAlgorithm.RS256, JWSAlgorithm.RS384, JWSAlgorithm.RS512, JWSAlgorithm.PS256, JWSAlgorithm.ES256);

    private final IDTokenValidator validator;

    public IdTokens(String issuer, String clientId, URI keySet, RemoteClient client) {
        JWKSource<SecurityContext> keys;
        try {
            keys = JWKSourceBuilder.<SecurityContext>create(
                            keySet.toURL(),
                            url -> new com.nimbusds.jose.util.Resource(
                                    client.get(keySet, "application/json", "").body(), "application/json"))
                    .refreshAheadCache(false)
                    .rateLimited(BETWEEN_FETCHES.toMillis())
                    .build();
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(e);
        }
        validator = new IDTokenValidator(
                new Issuer(issuer), new ClientID(clientId), new JWSVerificationKeySelector<>(ALGORITHMS, keys), null);
    }

    /** What a token claims. None of it may be believed until it has been verified. */
    public static JWTClaimsSet unverified(String token) {
        try {
            return SignedJWT.parse(token).getJWTClaimsSet();
        } catch (ParseException e) {
            throw unreadable();
        }
    }

    /** The claims of a token whose signature, issuer, audience, times and nonce are right. */
    public JsonNode verify(String token, String nonce) {
        JWTClaimsSet claims = unverified(token);
        if (StringUtils.isBlank(claims.getSubject()) || claims.getSubject().length() > MAX_SUBJECT) {
            throw RefusedException.forbidden("The token does not say who you are.");
        }
        try {
            validator.validate(SignedJWT.parse(token), new Nonce(nonce));
        } catch (ParseException e) {
            throw unreadable();
        } catch (BadJWTException e) {
            throw refusal(explained(String.valueOf(e.getMessage())), e);
        } catch (KeySourceException e) {
            ServiceException cause = ExceptionUtils.throwableOfType(e, ServiceException.class);
            throw new RefusedException(
                    RefusedException.Reason.UNAVAILABLE,
                    "The keys to check the token's signature could not be fetched. "
                            + (cause == null ? "Try again in a moment." : cause.getMessage()),
                    e);
        } catch (BadJOSEException | JOSEException e) {
            throw refusal("The token's signature was not made with one of its issuer's keys.", e);
        }
        Object party = claims.getClaim("azp");
        if (party != null && !party.equals(validator.getClientID().getValue())) {
            throw RefusedException.forbidden(explained("it was made for another client"));
        }
        if (claims.getIssueTime().toInstant().plus(MAX_AGE).isBefore(Instant.now())) {
            throw RefusedException.forbidden(explained("Expired"));
        }
        return Json.read(claims.toString(), JsonNode.class);
    }

    private static String explained(String fault) {
        if (fault.contains("Expired") || fault.contains("time")) {
            return "The token's time is over, or has not begun. If this happens again, the clock of a server is wrong.";
        }
        return fault.contains("nonce")
                ? "The token's nonce is not that of the login which this browser began."
                : "The token is not for this server: " + StringUtils.abbreviate(fault, Input.LINE) + ".";
    }

    private static RefusedException unreadable() {
        return RefusedException.forbidden("The token is missing, has no signature, or cannot be read.");
    }

    private static RefusedException refusal(String message, Exception cause) {
        return new RefusedException(RefusedException.Reason.FORBIDDEN, message, cause);
    }
}
