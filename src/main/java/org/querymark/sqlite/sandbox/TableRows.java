package org.querymark.sqlite.sandbox;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.InvalidDatasetException;
import org.querymark.sandbox.Rows;
import org.querymark.sandbox.SqlError;
import org.querymark.schema.Column;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;
import org.querymark.sqlite.text.Keywords;
import org.querymark.support.Lists;

/** Writes datasets as INSERT statements, and reads them back. */
final class TableRows {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?(e[-+]?\\d+)?");
    private static final Pattern BLOB = Pattern.compile("X'(?:\\p{XDigit}{2})*+'");
    private static final int DAY_CHARACTERS = 10;

    private TableRows() {}

    /**
     * One statement for each table that has rows, parents first.
     *
     * @throws InvalidDatasetException if the rows name a table or column that the schema lacks
     */
    static List<String> inserts(Dataset dataset, Schema schema) {
        Map<TableName, List<String>> byTable = new HashMap<>();
        for (Dataset.TableRows content : dataset.tables()) {
            Table table = schema.table(content.table())
                    .orElseThrow(() -> misfit("the schema has no table " + content.table()));
            List<String> given = content.rows().columns();
            if (given.stream().anyMatch(column -> table.indexOf(column) < 0)
                    || content.rows().values().stream().anyMatch(row -> row.size() != given.size())) {
                throw misfit("the rows of " + table + " do not fit its columns");
            }
            List<Column> columns = stored(table);
            int[] places = columns.stream()
                    .mapToInt(column -> given.indexOf(column.name()))
                    .toArray();
            for (List<@Nullable String> row : content.rows().values()) {
                StringJoiner tuple = new StringJoiner(", ", "  (", ")");
                for (int i = 0; i < places.length; i++) {
                    tuple.add(constant(
                            places[i] < 0 ? null : row.get(places[i]),
                            columns.get(i).type()));
                }
                byTable.computeIfAbsent(table.name(), unused -> new ArrayList<>())
                        .add(tuple.toString());
            }
        }
        List<String> inserts = new ArrayList<>();
        schema.tables().forEach(table -> add(table, schema, byTable, inserts));
        return inserts;
    }

    private static void add(Table table, Schema schema, Map<TableName, List<String>> left, List<String> inserts) {
        List<String> tuples = left.remove(table.name());
        if (tuples != null) {
            table.foreignKeys()
                    .forEach(key -> schema.table(key.parent()).ifPresent(parent -> add(parent, schema, left, inserts)));
            inserts.add("INSERT INTO " + Keywords.quote(table.name().name()) + " (" + columnList(table) + ") VALUES\n"
                    + String.join(",\n", tuples));
        }
    }

    private static String constant(@Nullable String value, SqlType type) {
        if (value == null) {
            return "NULL";
        } else if (value.indexOf('\0') >= 0) {
            throw misfit("a value holds a NUL character");
        } else if ((type.isNumber() ? NUMBER : BLOB).matcher(value).matches() && !type.isString()) {
            return value;
        }
        // Timestamps are compared as texts, so they must all have one form.
        return Identifiers.quoteText(
                type.kind() == SqlType.Kind.TIMESTAMP && value.length() == DAY_CHARACTERS
                        ? value + " 00:00:00"
                        : value);
    }

    /** The first so many rows of each table, without generated columns. */
    static Dataset read(Link link, Schema schema, int rowsOfATable) {
        List<Dataset.TableRows> tables = new ArrayList<>();
        for (Table table : schema.tables()) {
            // Without the last words, an index that has all the columns would give the rows in its own order.
            List<List<@Nullable String>> rows = link.query("SELECT " + columnList(table) + " FROM "
                    + Keywords.quote(table.name().name()) + " NOT INDEXED LIMIT " + rowsOfATable);
            if (!rows.isEmpty()) {
                tables.add(new Dataset.TableRows(table.name(), new Rows(Lists.map(stored(table), Column::name), rows)));
            }
        }
        return new Dataset(tables);
    }

    private static List<Column> stored(Table table) {
        return Lists.filter(table.columns(), column -> !column.generated());
    }

    private static String columnList(Table table) {
        return String.join(", ", Lists.map(stored(table), column -> Keywords.quote(column.name())));
    }

    private static InvalidDatasetException misfit(String message) {
        return new InvalidDatasetException(SqlError.at(-1, "42000", message));
    }
}
