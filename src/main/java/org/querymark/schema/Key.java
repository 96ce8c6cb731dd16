package org.querymark.schema;

import java.util.List;

/** A primary key, or a UNIQUE constraint over whole columns. Rows with a NULL in one of them may repeat. */
public record Key(String name, List<String> columns, boolean primary) {
    public Key {
        columns = List.copyOf(columns);
    }
}
