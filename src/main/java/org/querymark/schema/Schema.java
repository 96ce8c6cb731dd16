package org.querymark.schema;

import java.util.List;
import java.util.Optional;

/**
 * What an assignment's queries can read.
 *
 * @param searchPath the PostgreSQL schemas in which unqualified names are sought, in order
 */
public record Schema(List<Table> tables, List<View> views, List<String> searchPath) {
    public Schema {
        tables = List.copyOf(tables);
        views = List.copyOf(views);
        searchPath = List.copyOf(searchPath);
    }

    public Schema(List<Table> tables) {
        this(tables, List.of(), List.of(TableName.DEFAULT_SCHEMA));
    }

    public Optional<Table> table(TableName name) {
        return tables.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    public Optional<View> view(TableName name) {
        return views.stream().filter(view -> view.name().equals(name)).findFirst();
    }

    /** The table or view that an unqualified name means. */
    public Optional<TableName> resolve(String name) {
        return searchPath.stream()
                .map(schema -> new TableName(schema, name))
                .filter(candidate ->
                        table(candidate).isPresent() || view(candidate).isPresent())
                .findFirst();
    }
}
