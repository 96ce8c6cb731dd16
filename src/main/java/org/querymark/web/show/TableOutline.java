package org.querymark.web.show;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Rows;
import org.querymark.schema.Column;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;

/**
 * A table or view as it is listed beside an editor.
 *
 * @param rows its sample rows; null if it has none
 */
public record TableOutline(
        String name,
        boolean view,
        List<ColumnOutline> columns,
        @Nullable Rows rows) {
    /**
     * One column.
     *
     * @param references the tables that its foreign keys lead to; empty if there are none
     */
    public record ColumnOutline(String name, String type, boolean primary, boolean nullable, String references) {}

    static List<TableOutline> of(Schema schema, Dataset sample) {
        return Stream.concat(
                        schema.tables().stream().map(table -> of(table, false, sample)),
                        schema.views().stream().map(view -> of(view.asTable(), true, sample)))
                .toList();
    }

    private static TableOutline of(Table table, boolean view, Dataset sample) {
        Rows rows = sample.tables().stream()
                .filter(each -> each.table().equals(table.name())
                        && !each.rows().values().isEmpty())
                .map(Dataset.TableRows::rows)
                .findFirst()
                .orElse(null);
        return new TableOutline(
                table.name().sql(),
                view,
                table.columns().stream().map(column -> of(table, column)).toList(),
                rows);
    }

    private static ColumnOutline of(Table table, Column column) {
        String references = table.foreignKeys().stream()
                .filter(key -> key.columns().contains(column.name()))
                .map(key -> key.parent().sql())
                .distinct()
                .collect(Collectors.joining(", "));
        boolean primary = table.primaryKey()
                .filter(key -> key.columns().contains(column.name()))
                .isPresent();
        String type =
                column.writtenType().replace("character varying", "varchar").replace("character", "char");
        return new ColumnOutline(Identifiers.quote(column.name()), type, primary, column.nullable(), references);
    }

    public String columnNames() {
        return columns.stream().map(ColumnOutline::name).collect(Collectors.joining(", "));
    }
}
