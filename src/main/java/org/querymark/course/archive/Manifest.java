package org.querymark.course.archive;

import java.util.List;
import org.querymark.course.account.Profile;

/**
 * What an archive is, and whom it names. It holds no password and no token.
 *
 * @param version rises when the archived tables change; every earlier one can still be read
 */
record Manifest(String format, int version, List<Person> people) {
    static final String FILE = "manifest.json";
    static final String FORMAT = "querymark-course";
    static final int VERSION = 2;

    /** Version 1 does not say who is disabled. */
    record Person(long id, String username, String name, String email, boolean disabled) {
        Profile profile() {
            return new Profile(username, name, email);
        }
    }
}
