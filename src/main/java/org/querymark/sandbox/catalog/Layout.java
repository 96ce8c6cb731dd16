package org.querymark.sandbox.catalog;

import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.InvalidDatasetException;
import org.querymark.sandbox.Rows;
import org.querymark.sandbox.SqlError;
import org.querymark.sandbox.wire.Wire;
import org.querymark.schema.Column;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;

/**
 * An installed schema, with what loading rows needs to know beyond {@link Schema}.
 *
 * @param parents for each table, those that it references, by any enforced foreign key
 * @param identityTables those with a column that is GENERATED ALWAYS AS IDENTITY
 * @param materializedViews in the order of their creation
 * @param definitions by name, the SQL behind each function and generated column, and the tables that inherit from each
 */
public record Layout(
        Schema schema,
        Map<TableName, Set<TableName>> parents,
        Set<TableName> identityTables,
        Set<TableName> partitionedTables,
        List<TableName> materializedViews,
        Map<String, String> definitions) {
    public static String qualified(TableName name) {
        return Identifiers.quote(name.schema()) + "." + Identifiers.quote(name.name());
    }

    public static String setSearchPath(List<String> path) {
        return "SET search_path = " + path.stream().map(Identifiers::quote).collect(Collectors.joining(", "));
    }

    /** The columns that an INSERT can set. */
    public static List<Column> storedColumns(Table table) {
        return table.columns().stream().filter(column -> !column.generated()).toList();
    }

    public static String columnList(Table table) {
        return storedColumns(table).stream()
                .map(column -> Identifiers.quote(column.name()))
                .collect(Collectors.joining(", "));
    }

    /** The tables in groups, parents first. A group of several is a cycle of foreign keys. */
    public List<List<Table>> loadOrder() {
        Map<TableName, Set<TableName>> reach = new HashMap<>();
        schema.tables().forEach(table -> reach.put(table.name(), ancestors(table.name())));
        // Tables reach the same set only within one cycle, and a child reaches more than its parent.
        Map<Set<TableName>, List<Table>> groups = new LinkedHashMap<>();
        for (Table table : schema.tables()) {
            groups.computeIfAbsent(Objects.requireNonNull(reach.get(table.name())), key -> new ArrayList<>())
                    .add(table);
        }
        return groups.entrySet().stream()
                .sorted(Comparator.comparingInt(group -> group.getKey().size()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private Set<TableName> ancestors(TableName table) {
        Set<TableName> found = new HashSet<>(Set.of(table));
        for (Deque<TableName> open = new ArrayDeque<>(found); !open.isEmpty(); ) {
            parents.getOrDefault(open.pop(), Set.of()).stream()
                    .filter(found::add)
                    .forEach(open::push);
        }
        return found;
    }

    /** The rows of each table of the dataset, with a value for every column: NULL where the dataset has none. */
    public Map<TableName, List<List<@Nullable String>>> fullRows(Dataset dataset) {
        Map<TableName, List<List<@Nullable String>>> full = new HashMap<>();
        for (Dataset.TableRows content : dataset.tables()) {
            Table table = schema.table(content.table())
                    .orElseThrow(() -> misfit("42P01", "the schema has no table " + content.table()));
            List<String> given = content.rows().columns();
            int[] places = given.stream().mapToInt(table::indexOf).toArray();
            for (List<@Nullable String> row : content.rows().values()) {
                if (row.size() != places.length) {
                    throw misfit(
                            "42601",
                            "a row of " + table + " has " + row.size() + " values for " + places.length + " columns");
                }
                @Nullable String[] values = new String[table.columns().size()];
                for (int i = 0; i < places.length; i++) {
                    if (places[i] < 0) {
                        throw misfit("42703", table + " has no column " + given.get(i));
                    }
                    values[places[i]] = row.get(i);
                }
                full.computeIfAbsent(table.name(), key -> new ArrayList<>()).add(Arrays.asList(values));
            }
        }
        return full;
    }

    private static InvalidDatasetException misfit(String state, String message) {
        return new InvalidDatasetException(SqlError.at(-1, state, message));
    }

    /** The rows that the session sees, without generated columns. */
    public Dataset read(Wire wire) throws SQLException {
        List<Dataset.TableRows> tables = new ArrayList<>();
        for (Table table : schema.tables()) {
            String only = partitionedTables.contains(table.name()) ? "" : "ONLY ";
            List<List<@Nullable String>> rows =
                    wire.query("SELECT " + columnList(table) + " FROM " + only + qualified(table.name()));
            if (!rows.isEmpty()) {
                List<String> names =
                        storedColumns(table).stream().map(Column::name).toList();
                tables.add(new Dataset.TableRows(table.name(), new Rows(names, rows)));
            }
        }
        return new Dataset(tables);
    }
}
