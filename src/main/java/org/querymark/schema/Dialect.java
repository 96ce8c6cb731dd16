package org.querymark.schema;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The database system whose SQL a schema and its answers are written in, and which judges them. */
public enum Dialect {
    POSTGRESQL("PostgreSQL", false, false),
    SQLITE("SQLite", true, true);

    private final String title;
    private final boolean takesFirstRow;
    private final boolean allowsBareColumns;

    Dialect(String title, boolean takesFirstRow, boolean allowsBareColumns) {
        this.allowsBareColumns = allowsBareColumns;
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

    /**
     * Whether a block that groups may show or sort by a column that is no key. It comes from the row of the block's one
     * MIN or MAX, and otherwise from any row. Likewise DISTINCT may sort by a column that it does not show.
     */
    public boolean allowsBareColumns() {
        return allowsBareColumns;
    }
}
