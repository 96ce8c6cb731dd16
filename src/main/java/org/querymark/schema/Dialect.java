package org.querymark.schema;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The database system whose SQL a schema and its answers are written in, and which judges them. */
public enum Dialect {
    POSTGRESQL("PostgreSQL", false),
    SQLITE("SQLite", true);

    private final String title;
    private final boolean takesFirstRow;

    Dialect(String title, boolean takesFirstRow) {
        this.title = title;
        this.takesFirstRow = takesFirstRow;
    }

    public static Optional<Dialect> ofKey(String key) {
        return Stream.of(values())
                .filter(each -> each.key().equalsIgnoreCase(key.strip()))
                .findFirst();
    }

    /** Its name in bundles and the API. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    /** Whether a subquery that stands for a value gives the first of several rows, and no error. */
    public boolean takesFirstRow() {
        return takesFirstRow;
    }
}
