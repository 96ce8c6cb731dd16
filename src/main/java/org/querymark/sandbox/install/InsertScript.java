package org.querymark.sandbox.install;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.catalog.Layout;
import org.querymark.schema.Identifiers;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;

/** Writes a dataset as statements that load into the empty schema, with its foreign keys as the instructor wrote them. */
public final class InsertScript {
    private static final Pattern NUMBER = Pattern.compile("(0|-?[1-9]\\d*|-?\\d+\\.\\d+)");

    private InsertScript() {}

    public static String of(Dataset dataset, Layout layout) {
        Map<TableName, List<List<@Nullable String>>> rows = layout.fullRows(dataset);
        StringBuilder script = new StringBuilder();
        for (List<Table> group : layout.loadOrder()) {
            List<String> inserts = group.stream()
                    .filter(table -> rows.containsKey(table.name()))
                    .map(table -> insert(table, rows.getOrDefault(table.name(), List.of()), layout))
                    .toList();
            // Foreign keys are checked when a statement ends, so the tables of a cycle share one.
            for (int i = 0; i < inserts.size() - 1; i++) {
                script.append(i == 0 ? "WITH" : ",")
                        .append(" part")
                        .append(i + 1)
                        .append(" AS (\n");
                script.append(inserts.get(i)).append(i == inserts.size() - 2 ? ")\n" : ")");
            }
            if (!inserts.isEmpty()) {
                script.append(inserts.get(inserts.size() - 1)).append(";\n");
            }
        }
        if (!rows.isEmpty()) {
            layout.materializedViews()
                    .forEach(view -> script.append("REFRESH MATERIALIZED VIEW " + view.sql() + ";\n"));
        }
        return script.toString();
    }

    static String insert(Table table, List<List<@Nullable String>> rows, Layout layout) {
        boolean shadowed = !layout.schema().resolve(table.name().name()).equals(Optional.of(table.name()));
        return "INSERT INTO "
                + (shadowed ? Layout.qualified(table.name()) : table.name().sql())
                + " (" + Layout.columnList(table) + ")"
                + (layout.identityTables().contains(table.name()) ? " OVERRIDING SYSTEM VALUE" : "")
                + " VALUES\n"
                + rows.stream().map(row -> tuple(table, row)).collect(Collectors.joining(",\n"));
    }

    private static String tuple(Table table, List<@Nullable String> row) {
        StringJoiner tuple = new StringJoiner(", ", "  (", ")");
        for (int i = 0; i < row.size(); i++) {
            if (!table.columns().get(i).generated()) {
                tuple.add(constant(row.get(i), table.columns().get(i).type()));
            }
        }
        return tuple.toString();
    }

    private static String constant(@Nullable String value, SqlType type) {
        if (value == null) {
            return "NULL";
        }
        if (type.kind() == SqlType.Kind.BOOLEAN && value.matches("t|true|f|false")) {
            return value.startsWith("t") ? "TRUE" : "FALSE";
        }
        return type.isNumber() && NUMBER.matcher(value).matches() ? value : Identifiers.quoteText(value);
    }
}
