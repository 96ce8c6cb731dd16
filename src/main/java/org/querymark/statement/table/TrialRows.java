package org.querymark.statement.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Identifiers;
import org.querymark.schema.TableDefinition;
import org.querymark.schema.TableName;
import org.querymark.statement.run.StatementRunner;
import org.querymark.statement.run.TableListing;
import org.querymark.support.Lists;

/** Makes rows that both sets of tables should take, and the statements that insert them after their parents. For one thread. */
final class TrialRows {
    private static final int MAX_DEPTH = 6;

    private final Map<TableName, TablePair> pairs = new HashMap<>();
    private final Map<TableName, CheckedRows> checked = new HashMap<>();

    TrialRows(List<TablePair> tables, StatementRunner runner) {
        for (TablePair pair : tables) {
            pairs.put(pair.name(), pair);
            checked.put(pair.name(), new CheckedRows(pair, runner));
        }
    }

    CheckedRows checked(TableName table) {
        return Objects.requireNonNull(checked.get(table));
    }

    boolean has(TableName table) {
        return pairs.containsKey(table);
    }

    private TablePair pair(TableName table) {
        return Objects.requireNonNull(pairs.get(table));
    }

    /** The values by column. Rows of other numbers differ in every column that can. */
    Map<String, String> row(TableName table, int number) {
        return row(table, number, 0);
    }

    /** A column that refers to a parent takes its value, unless a check has a say. Each reference has its own parent. */
    private Map<String, String> row(TableName table, int number, int depth) {
        Map<String, String> row = checked(table).row(number);
        for (ForeignKey key : depth < MAX_DEPTH ? usable(table) : List.<ForeignKey>of()) {
            if (checked(table).on(key.columns(), pair(table).checks()).isEmpty()) {
                boolean own = key.parent().equals(table);
                int place = usable(table).stream()
                        .filter(other -> other.parent().equals(key.parent()))
                        .map(ForeignKey::columns)
                        .distinct()
                        .toList()
                        .indexOf(key.columns());
                Map<String, String> parent =
                        own ? checked(table).row(number + 2 + place) : row(key.parent(), number + place, depth + 1);
                row.putAll(moved(parent, key.parentColumns(), key.columns()));
            }
        }
        return row;
    }

    private List<ForeignKey> usable(TableName table) {
        return Lists.filter(
                pair(table).foreignKeys(),
                key -> has(key.parent())
                        && key.columns().size() == key.parentColumns().size()
                        && pair(key.parent()).columns().containsAll(key.parentColumns()));
    }

    /** The values of some columns, under the names of others. */
    static Map<String, String> moved(Map<String, String> row, List<String> from, List<String> to) {
        Map<String, String> values = new LinkedHashMap<>();
        IntStream.range(0, Math.min(from.size(), to.size()))
                .forEach(i -> values.put(to.get(i), row.getOrDefault(from.get(i), TrialValues.NULL)));
        return values;
    }

    static String condition(Map<String, String> values, String separator) {
        return String.join(
                separator,
                Lists.map(values.entrySet(), value -> Identifiers.quote(value.getKey()) + " = " + value.getValue()));
    }

    Builder builder() {
        return new Builder();
    }

    /** The statements of one trial, as they are put together. */
    final class Builder {
        private final List<String> statements = new ArrayList<>();
        private final Map<TableName, List<Map<String, String>>> inserted = new HashMap<>();
        private final Deque<TableName> children = new ArrayDeque<>();
        private Predicate<ForeignKey> unmet = key -> false;

        /** No parent rows are inserted for these foreign keys. */
        Builder leavingUnmet(Predicate<ForeignKey> keys) {
            unmet = keys;
            return this;
        }

        /** Inserts the row of that number with other values in some columns. A column with an empty value is left out. */
        Builder insert(TableName table, int number, Map<String, String> values) {
            TablePair pair = pair(table);
            Map<String, String> row = row(table, number);
            row.putAll(values);
            children.push(table);
            for (ForeignKey key : Lists.filter(usable(table), unmet.negate())) {
                boolean loops = children.contains(key.parent()) && Collections.disjoint(key.columns(), values.keySet());
                // A parent needs no parent of its own that it can do without.
                boolean idle = children.size() > 1
                        && Collections.disjoint(key.columns(), values.keySet())
                        && checked(table).on(key.columns(), pair.checks()).isEmpty();
                if ((loops || idle) && key.columns().stream().allMatch(pair::takesNull)) {
                    key.columns().forEach(column -> row.put(column, TrialValues.NULL));
                } else if (loops && key.parent().equals(table)) {
                    row.putAll(moved(row, key.parentColumns(), key.columns()));
                } else if (children.size() < MAX_DEPTH) {
                    insertParent(key, number, row);
                }
            }
            children.pop();
            inserted.computeIfAbsent(table, unused -> new ArrayList<>()).add(row);
            List<String> columns = Lists.filter(pair.plainColumns(), column -> !"".equals(row.get(column)));
            boolean overrides = Stream.of(pair.wanted(), pair.given())
                    .anyMatch(each -> columns.stream()
                            .anyMatch(column -> TableDefinition.STRICT_COUNTER.equals(
                                    each.defaults().get(column))));
            return then("INSERT INTO " + table.sql()
                    + (columns.isEmpty()
                            ? " DEFAULT VALUES"
                            : " (" + TableListing.list(columns) + ")" + (overrides ? " OVERRIDING SYSTEM VALUE" : "")
                                    + " VALUES ("
                                    + String.join(
                                            ", ",
                                            Lists.map(columns, column -> row.getOrDefault(column, TrialValues.NULL)))
                                    + ")"));
        }

        private void insertParent(ForeignKey key, int number, Map<String, String> child) {
            Map<String, String> values = moved(child, key.columns(), key.parentColumns());
            List<Map<String, String>> there = inserted.getOrDefault(key.parent(), List.of());
            boolean own = key.parent().equals(children.element());
            if (values.containsValue(TrialValues.NULL)
                    || values.containsValue("")
                    || Stream.concat(there.stream(), own ? Stream.of(child) : Stream.empty())
                            .anyMatch(row -> row.entrySet().containsAll(values.entrySet()))) {
                return;
            }
            int first = own ? number + 2 : number;
            int free = IntStream.range(first, first + CheckedRows.ROWS)
                    .filter(i -> there.stream()
                            .noneMatch(row -> clash(key.parent(), row, row(key.parent(), i), values.keySet())))
                    .findFirst()
                    .orElse(first);
            insert(key.parent(), free, values);
        }

        /** Whether two rows are alike in some key that lies outside these columns. */
        private boolean clash(
                TableName table, Map<String, String> one, Map<String, String> other, Set<String> outside) {
            return Stream.of(pair(table).wanted(), pair(table).given())
                    .flatMap(each -> each.table().keys().stream())
                    .anyMatch(key -> Collections.disjoint(key.columns(), outside)
                            && key.columns().stream()
                                    .allMatch(column -> Objects.equals(one.get(column), other.get(column))));
        }

        Builder then(String statement) {
            statements.add(statement);
            return this;
        }

        /** All the table's columns are read afterwards. */
        Trial trial(TableName table, Trial.Sign sign) {
            return trial(table, pair(table).columns(), sign);
        }

        Trial trial(TableName table, List<String> columns, Trial.Sign sign) {
            return new Trial(List.copyOf(statements), table, columns, sign);
        }
    }
}
