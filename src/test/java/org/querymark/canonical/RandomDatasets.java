package org.querymark.canonical;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Rows;
import org.querymark.schema.Column;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Key;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;

/** Valid databases of a few rows from a few values, so that NULLs, duplicates, ties and empty tables are common. */
final class RandomDatasets {
    private static final List<String> PARENTS_FIRST =
            List.of("school", "teacher", "student", "course", "enrolment", "exam", "payment", "visit");

    /** The columns whose values lie at the edges of their types, or of the calendar. */
    private static final Map<String, List<String>> EDGES = Map.ofEntries(
            Map.entry("term", List.of("Spring", "Autumn", "Summer")),
            Map.entry("m", List.of("-1", "0", "1", "2")),
            Map.entry("n", List.of("-2", "0", "1", "2", "10")),
            Map.entry("price", List.of("-1.50", "0.45", "1.00", "1.50", "1.75")),
            Map.entry("label", List.of("a", "a ", "ab", "ab ", "Ab", "ba", "abc")),
            Map.entry(
                    "started",
                    List.of(
                            "2020-01-30 12:00:00",
                            "2020-02-01 00:00:00",
                            "2020-02-29 12:00:00",
                            "2020-03-01 00:00:00",
                            "2021-02-01 00:00:00")),
            Map.entry("day", List.of("2020-01-29", "2020-01-31", "2020-02-01", "2020-03-01")),
            Map.entry("duration", List.of("1 day", "24:00:00", "1 mon")),
            Map.entry("mood", List.of("sad", "fine", "glad")),
            Map.entry("span", List.of("[1,3)", "[1,)", "empty")),
            Map.entry("tags", List.of("{}", "{1}", "{2,NULL}")));

    private final Schema schema;
    private final Random random;
    private final Map<TableName, List<List<@Nullable String>>> rows = new LinkedHashMap<>();

    RandomDatasets(Schema schema, Random random) {
        this.schema = schema;
        this.random = random;
    }

    /** The values that a column takes. Random queries compare it with the same ones. */
    static List<String> values(String column, SqlType type) {
        if (EDGES.containsKey(column)) {
            return EDGES.get(column);
        }
        return switch (type.kind()) {
            case TIMESTAMP -> values("started", type);
            case INTERVAL -> values("duration", type);
            case INTEGER -> List.of("0", "1", "2", "3");
            case NUMERIC -> type.scale() == 0 ? List.of("1", "2", "3") : List.of("0", "1.0", "1.00", "1.5", "2");
            case FLOAT -> List.of("0.1", "1", "2");
            case DATE -> List.of("2019-12-31", "2020-01-01", "2020-12-31", "2021-01-01");
            case BOOLEAN -> List.of("true", "false");
            default -> List.of("a", "b", "a ", "B");
        };
    }

    Dataset next() {
        rows.clear();
        List<Dataset.TableRows> tables = new ArrayList<>();
        for (String name : PARENTS_FIRST) {
            Table table = schema.table(TableName.of(name)).orElseThrow();
            List<List<@Nullable String>> kept = new ArrayList<>();
            rows.put(table.name(), kept);
            for (int tries = random.nextInt(10) == 0 ? 0 : 2 + random.nextInt(7); tries > 0; tries--) {
                row(table)
                        .filter(row -> table.keys().stream().noneMatch(key -> repeats(row, key, table, kept)))
                        .ifPresent(kept::add);
            }
            if (table.keys().isEmpty() && !kept.isEmpty()) {
                kept.add(kept.get(0));
            }
            tables.add(new Dataset.TableRows(
                    table.name(),
                    new Rows(table.columns().stream().map(Column::name).toList(), kept)));
        }
        return new Dataset(tables);
    }

    private Optional<List<@Nullable String>> row(Table table) {
        List<@Nullable String> row = new ArrayList<>();
        for (Column column : table.columns()) {
            List<String> values = values(column.name(), column.type());
            row.add(column.nullable() && random.nextInt(4) == 0 ? null : values.get(random.nextInt(values.size())));
        }
        for (ForeignKey key : table.foreignKeys()) {
            Table parent = schema.table(key.parent()).orElseThrow();
            List<List<@Nullable String>> parents = rows.getOrDefault(key.parent(), List.of());
            List<@Nullable String> chosen = parents.isEmpty() ? null : parents.get(random.nextInt(parents.size()));
            for (int i = 0; i < key.columns().size(); i++) {
                int column = table.indexOf(key.columns().get(i));
                if (chosen == null && !table.columns().get(column).nullable()) {
                    return Optional.empty();
                }
                row.set(
                        column,
                        chosen == null || row.get(column) == null
                                ? null
                                : chosen.get(parent.indexOf(key.parentColumns().get(i))));
            }
        }
        return Optional.of(row);
    }

    private static boolean repeats(
            List<@Nullable String> row, Key key, Table table, List<List<@Nullable String>> kept) {
        return kept.stream()
                .anyMatch(other -> key.columns().stream()
                        .map(table::indexOf)
                        .allMatch(column ->
                                row.get(column) != null && Objects.equals(row.get(column), other.get(column))));
    }
}
