package org.querymark.statement.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Rows;
import org.querymark.schema.Column;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Key;
import org.querymark.schema.Table;
import org.querymark.schema.TableDefinition;
import org.querymark.support.Lists;

/** Tells tables as rows of text: one for each column, key, foreign key, check and index. */
public final class TableListing {
    private TableListing() {}

    /** The tables that are new or changed, and those that are gone. */
    static Rows ofChanges(List<TableDefinition> before, List<TableDefinition> after) {
        List<List<@Nullable String>> rows = new ArrayList<>();
        for (TableDefinition table : Lists.filter(after, each -> !before.contains(each))) {
            parts(table).forEach(part -> rows.add(Arrays.asList(table.name().sql(), part)));
        }
        before.stream()
                .map(TableDefinition::name)
                .filter(name -> after.stream().noneMatch(each -> each.name().equals(name)))
                .forEach(name -> rows.add(Arrays.asList(name.sql(), "(dropped)")));
        return new Rows(List.of("table", "definition"), rows);
    }

    /** Equal for scripts that change the same tables alike, whatever they call their constraints; empty if none is changed. */
    public static String shape(List<TableDefinition> before, List<TableDefinition> after) {
        Stream<String> oddities =
                after.stream().filter(each -> !before.contains(each)).flatMap(each -> each.oddities().stream());
        return Stream.concat(ofChanges(before, after).values().stream().map(String::valueOf), oddities)
                .sorted()
                .collect(Collectors.joining("\n"));
    }

    private static List<String> parts(TableDefinition definition) {
        Table table = definition.table();
        List<String> parts = Lists.map(table.columns(), column -> column(definition, column));
        table.keys().forEach(key -> parts.add(key(key)));
        table.foreignKeys().forEach(key -> parts.add(foreignKey(definition, key)));
        table.checks().forEach(check -> parts.add("CHECK (" + check.condition() + ")"));
        definition.indexes().forEach(columns -> parts.add("INDEX (" + list(columns) + ")"));
        return parts;
    }

    private static String column(TableDefinition definition, Column column) {
        String value = definition.defaults().get(column.name());
        return Identifiers.quote(column.name()) + " " + column.writtenType() + (column.nullable() ? "" : " NOT NULL")
                + (value == null
                        ? ""
                        : definition.counters().contains(column.name())
                                ? ", numbered automatically"
                                : " DEFAULT " + value);
    }

    public static String key(Key key) {
        return (key.primary() ? "PRIMARY KEY (" : "UNIQUE (") + list(key.columns()) + ")";
    }

    public static String foreignKey(TableDefinition definition, ForeignKey key) {
        TableDefinition.Actions actions = definition.actionsOf(key);
        return "FOREIGN KEY (" + list(key.columns()) + ") REFERENCES "
                + key.parent().sql() + " (" + list(key.parentColumns()) + ")" + action("DELETE", actions.onDelete())
                + action("UPDATE", actions.onUpdate());
    }

    private static String action(String event, String action) {
        return action.equals(TableDefinition.Actions.REFUSE) ? "" : " ON " + event + " " + action;
    }

    public static String list(List<String> columns) {
        return String.join(", ", Lists.map(columns, Identifiers::quote));
    }
}
