package org.querymark.schema;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What an assignment's queries can read.
 *
 * @param searchPath the PostgreSQL schemas in which unqualified names are sought, in order
 * @param routines its own functions, aggregates and operators
 * @param collated the tables and views that have a column with a collation other than the database's
 */
public record Schema(
        List<Table> tables,
        List<View> views,
        List<String> searchPath,
        List<Routine> routines,
        Set<TableName> collated,
        Dialect dialect) {
    public Schema {
        tables = List.copyOf(tables);
        views = List.copyOf(views);
        searchPath = List.copyOf(searchPath);
        // The JSON of an earlier version lacks these.
        routines = routines == null ? List.of() : List.copyOf(routines);
        collated = collated == null ? Set.of() : Set.copyOf(collated);
        dialect = dialect == null ? Dialect.POSTGRESQL : dialect;
    }

    public Schema(
            List<Table> tables,
            List<View> views,
            List<String> searchPath,
            List<Routine> routines,
            Set<TableName> collated) {
        this(tables, views, searchPath, routines, collated, Dialect.POSTGRESQL);
    }

    public Schema(List<Table> tables, List<View> views, List<String> searchPath) {
        this(tables, views, searchPath, List.of(), Set.of());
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

    /** The schema's own routine that a call of this name may mean. */
    public Optional<Routine> routine(String name, List<SqlType> arguments) {
        return routines.stream()
                .filter(routine -> routine.name().equals(name) && routine.accepts(arguments))
                .findFirst();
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
