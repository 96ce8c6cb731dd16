package org.querymark.repair.text;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.querymark.schema.Column;
import org.querymark.schema.Dialect;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Key;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;
import org.querymark.schema.View;

/** The schema's tables and views by their bare names, which is how a broken answer speaks of them. */
public final class SchemaNames {
    private final Schema schema;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Set<String> words = new HashSet<>();

    public SchemaNames(Schema schema) {
        this.schema = schema;
        Stream.concat(schema.tables().stream(), schema.views().stream().map(View::asTable))
                .sorted(Comparator.comparing(table -> !onSearchPath(table)))
                .forEach(table -> tables.putIfAbsent(table.name().name(), table));
        tables.forEach((name, table) -> {
            words.add(name);
            table.columns().forEach(column -> words.add(column.name()));
        });
    }

    private boolean onSearchPath(Table table) {
        return schema.resolve(table.name().name()).filter(table.name()::equals).isPresent();
    }

    public Dialect dialect() {
        return schema.dialect();
    }

    public Set<String> names() {
        return tables.keySet();
    }

    /** Whether any table or column is called so. */
    public boolean knows(String name) {
        return words.contains(name);
    }

    /** The name as a mistake's subject may hold it: one that the student made up is not told. */
    public String subject(String name) {
        return knows(name) ? name : "an alias";
    }

    public List<Column> columns(String name) {
        Table table = tables.get(name);
        return table == null ? List.of() : table.columns();
    }

    /** The table as FROM must write it. */
    public String sql(String name) {
        Table table = tables.get(name);
        return table == null || onSearchPath(table)
                ? Identifiers.quote(name)
                : Identifiers.quote(table.name().schema()) + "." + Identifiers.quote(name);
    }

    /** The columns of the table's primary key; none if it has no such key. */
    public List<String> primaryKey(String name) {
        return Optional.ofNullable(tables.get(name))
                .flatMap(Table::primaryKey)
                .map(Key::columns)
                .orElse(List.of());
    }

    /** Whether a foreign key ties the two tables, in either direction. */
    public boolean links(FromItem one, FromItem other) {
        return keys(one, other).findAny().isPresent()
                || keys(other, one).findAny().isPresent();
    }

    /** Whether a foreign key ties the two columns, in either direction. */
    public boolean links(FromItem one, String column, FromItem other, String otherColumn) {
        return keys(one, other).anyMatch(key -> pairs(key, column, otherColumn))
                || keys(other, one).anyMatch(key -> pairs(key, otherColumn, column));
    }

    private static boolean pairs(ForeignKey key, String column, String parentColumn) {
        int index = key.columns().indexOf(column);
        return index >= 0 && key.parentColumns().get(index).equals(parentColumn);
    }

    private Stream<ForeignKey> keys(FromItem child, FromItem parent) {
        return Stream.ofNullable(tables.get(child.table()))
                .flatMap(table -> table.foreignKeys().stream())
                .filter(key -> key.parent().name().equals(parent.table()));
    }
}
