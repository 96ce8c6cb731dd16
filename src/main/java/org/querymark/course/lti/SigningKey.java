package org.querymark.course.lti;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import org.querymark.course.Secrets;

/** A key with which this tool signs what it sends to platforms. */
public final class SigningKey {
    private static final int BITS = 2048;

    /** Platforms' clocks may lag, and some refuse a token from their future. */
    private static final Duration BACKDATED = Duration.ofSeconds(30);

    private static final Duration TOKEN_LIFE = Duration.ofMinutes(5);

    private final RSAKey key;

    private SigningKey(RSAKey key) {
        this.key = key;
    }

    public static SigningKey generate() {
        try {
            return new SigningKey(new RSAKeyGenerator(BITS)
                    .keyUse(KeyUse.SIGNATURE)
                    .algorithm(JWSAlgorithm.RS256)
                    .keyIDFromThumbprint(true)
                    .generate());
        } catch (JOSEException e) {
            throw new IllegalStateException("Every Java runtime has RSA", e);
        }
    }

    public static SigningKey read(String privateJson) {
        try {
            return new SigningKey(RSAKey.parse(privateJson));
        } catch (ParseException e) {
            throw new IllegalStateException("A stored signing key is damaged", e);
        }
    }

    public static String publicSet(List<SigningKey> keys) {
        return new JWKSet(keys.stream().<JWK>map(each -> each.key).toList()).toString(true);
    }

    public String privateJson() {
        return key.toJSONString();
    }

    public String id() {
        return key.getKeyID();
    }

    /** Adds the times and an id. */
    SignedJWT sign(JWTClaimsSet.Builder claims) {
        Instant now = Instant.now();
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .type(JOSEObjectType.JWT)
                        .keyID(id())
                        .build(),
                claims.issueTime(Date.from(now.minus(BACKDATED)))
                        .expirationTime(Date.from(now.plus(TOKEN_LIFE)))
                        .jwtID(Secrets.token())
                        .build());
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException("A stored signing key cannot sign", e);
        }
        return token;
    }
}
