package org.querymark.course.account;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.querymark.course.Input;
import org.querymark.course.RefusedException;

/**
 * Who an account belongs to.
 *
 * @param username what they log in with, in lower case; it may be an e-mail address
 * @param email empty if it is not known
 */
public record Profile(String username, String name, String email) {
    private static final Pattern USERNAME = Pattern.compile("[^\\s\\p{Z}\\p{C}]+");
    private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+");

    public Profile {
        username = normalUsername(Input.required("The username", username, Input.LINE));
        name = Input.required("The name", name, Input.LINE);
        email = Input.optional("The e-mail address", email, Input.LINE);
        if (!USERNAME.matcher(username).matches()) {
            throw RefusedException.invalid("The username \"" + username + "\" must not have spaces in it.");
        }
        if (!email.isEmpty() && !EMAIL.matcher(email).matches()) {
            throw RefusedException.invalid("\"" + email + "\" is not an e-mail address.");
        }
    }

    /** Apart from case and spacing. */
    public boolean hasName(String other) {
        return StringUtils.normalizeSpace(name).equalsIgnoreCase(StringUtils.normalizeSpace(other));
    }

    /** The addresses by which a file or an LMS could mean this person, in lower case. */
    public Set<String> addresses() {
        return Stream.of(email.toLowerCase(Locale.ROOT), username)
                .filter(text -> text.contains("@"))
                .collect(Collectors.toSet());
    }

    static String normalUsername(String typed) {
        return typed.strip().toLowerCase(Locale.ROOT).replace('\0', ' ');
    }
}
