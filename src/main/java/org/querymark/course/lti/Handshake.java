package org.querymark.course.lti;

import org.querymark.course.Secrets;

/**
 * Ties a launch to the browser that began it. The secret stays in a cookie; the state and the nonce follow from it, so
 * that nothing is stored for a launch until the platform has signed it.
 */
public record Handshake(String secret) {
    public static Handshake fresh() {
        return new Handshake(Secrets.token());
    }

    public String state() {
        return Secrets.digest("state " + secret).substring(0, 32);
    }

    public String nonce() {
        return Secrets.digest("nonce " + secret);
    }
}
