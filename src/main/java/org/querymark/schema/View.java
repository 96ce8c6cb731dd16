package org.querymark.schema;

import java.util.List;

/** A view of the instructor's schema, with its query as PostgreSQL prints it. */
public record View(TableName name, List<Column> columns, String definition) {
    public View {
        columns = List.copyOf(columns);
    }

    /** The view as a table of which nothing is known but its columns. */
    public Table asTable() {
        return new Table(name, columns, List.of(), List.of(), List.of());
    }
}
