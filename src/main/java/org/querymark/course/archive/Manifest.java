package org.querymark.course.archive;

import java.util.List;

/**
 * What an archive is, and whom it names. It holds no password and no token.
 *
 * @param version rises when the archived tables change
 */
record Manifest(String format, int version, List<Person> people) {
    static final String FILE = "manifest.json";
    static final String FORMAT = "querymark-course";
    static final int VERSION = 1;

    record Person(long id, String username, String name, String email) {}
}
