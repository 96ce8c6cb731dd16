package org.querymark.exchange;

import java.util.regex.Pattern;

/**
 * A student as a file knows them. What the file does not say is empty.
 *
 * @param key what tells them from the file's other students, and what results call them
 * @param idNumber the institution's number: Moodle's "ID number", Canvas's "SIS User ID"
 * @param login Moodle's "Username", Canvas's "SIS Login ID"
 * @param canvasId Canvas's own "ID"
 * @param group Moodle's groups or Canvas's section
 */
public record Student(
        String key, String name, String email, String idNumber, String login, String canvasId, String group) {

    private static final Pattern EMAIL = Pattern.compile("[^@\\s,;<>]++@[^@\\s,;<>]++");

    /** A student of whom one word is known, as from a {@code student} column or a file's name. */
    public static Student known(String key) {
        return new Student(key, "", isEmail(key) ? key : "", "", "", "", "");
    }

    public Student withKey(String other) {
        return new Student(other, name, email, idNumber, login, canvasId, group);
    }

    /** The name, or the key if there is none. */
    public String label() {
        return name.isEmpty() ? key : name;
    }

    /** Whether the text has the shape of an email address. */
    public static boolean isEmail(String text) {
        return EMAIL.matcher(text).matches();
    }
}
