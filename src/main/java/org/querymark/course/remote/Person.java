package org.querymark.course.remote;

import com.fasterxml.jackson.databind.JsonNode;
import org.apache.commons.lang3.StringUtils;
import org.querymark.course.Input;
import org.querymark.course.Secrets;

/**
 * Someone as another server describes them.
 *
 * @param subject its lasting id for them, and the only part that proves who they are
 * @param email empty if it gave none that can be used
 * @param idNumber the institution's number for them; empty if it gave none
 */
public record Person(String subject, String name, String email, String idNumber) {
    /** Reads the claims of an ID token, or a member of a roster. A server may withhold all but the subject. */
    public static Person of(String subject, JsonNode claims, JsonNode idNumber) {
        String email = line(claims.path("email"));
        if (!email.matches("[^@\\s\\p{Z}\\p{C}]+@[^@\\s\\p{Z}\\p{C}]+")) {
            email = "";
        }
        String name = StringUtils.firstNonEmpty(
                line(claims.path("name")),
                (line(claims.path("given_name")) + " " + line(claims.path("family_name"))).strip(),
                line(claims.path("preferred_username")),
                email,
                "Unnamed " + Secrets.digest(subject).substring(0, 6));
        return new Person(subject, StringUtils.abbreviate(name, Input.LINE), email, line(idNumber));
    }

    /** Another server's words, made fit for a one-line field. */
    public static String line(JsonNode value) {
        return StringUtils.abbreviate(
                StringUtils.normalizeSpace(value.asText("").replaceAll("\\p{Cc}", " ")), Input.LINE);
    }
}
