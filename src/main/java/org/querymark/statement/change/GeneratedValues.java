package org.querymark.statement.change;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Rows;
import org.querymark.sandbox.result.ResultTable;
import org.querymark.sandbox.text.QueryText;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;
import org.querymark.schema.TableDefinition;
import org.querymark.schema.TableName;
import org.querymark.statement.run.Effect;
import org.querymark.statement.run.Moments;
import org.querymark.statement.run.StartingRows;
import org.querymark.statement.run.StatementRunner;
import org.querymark.statement.text.Change;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.Volatility;
import org.querymark.support.Lists;

/**
 * Hides what differs between two runs through no fault of the answer: the keys that the model answer leaves to a
 * counter or to chance, and the time that the clock gives. Thread-safe.
 */
final class GeneratedValues {

    /** A value of a column. */
    private record Cell(TableName table, String column, String value) {}

    private final Schema schema;
    private final List<TableDefinition> definitions;
    private final Map<TableName, Set<String>> freeKeys = new HashMap<>();
    private final boolean clocked;

    GeneratedValues(Script model, StatementRunner runner) {
        schema = runner.schema();
        definitions = runner.definitions();
        List<TableName> changeable = runner.changeable(model);
        List<TableDefinition> tables = Lists.filter(definitions, table -> changeable.contains(table.name()));
        List<Change> changes = model.statements().stream()
                .flatMap(each -> Change.of(each, schema).stream())
                .toList();
        for (TableDefinition table : tables) {
            Set<String> columns = new HashSet<>(table.counters());
            table.defaults().forEach((column, value) -> {
                if (Volatility.isRandom(value)) {
                    columns.add(column);
                }
            });
            columns.removeIf(column -> changes.stream()
                            .anyMatch(change -> change.table().name().equals(table.name()) && gives(change, column))
                    || table.table().foreignKeys().stream()
                            .anyMatch(key -> key.columns().contains(column)));
            freeKeys.put(table.name(), columns);
        }
        boolean takesDefaults = !Collections.disjoint(model.names(), Set.of("insert", "replace", "merge", "default"));
        clocked = QueryText.readsClock(model.text(), schema)
                || tables.stream()
                        .anyMatch(table -> table.reacts()
                                || (takesDefaults
                                        && table.defaults().values().stream().anyMatch(Volatility::readsClock)));
    }

    /** Whether the statement says what the column is to hold. */
    static boolean gives(Change change, String column) {
        int index = change.columnNames().indexOf(column);
        return index >= 0
                && (change.rows().isEmpty()
                        || change.rows().stream().anyMatch(row -> {
                            Phrase values = row.inside(0);
                            return index >= values.items().size()
                                    || !values.items().get(index).spelling().matches("default|null|nextval \\(.*");
                        }));
    }

    /** Whether what the model answer leaves may depend on when it runs. */
    boolean isClocked() {
        return clocked;
    }

    /**
     * For each new time in the two effects, one that stands for it. Times are the same if they are no further apart than
     * the runs were.
     */
    Map<String, String> sameTimes(Effect one, Effect other, StartingRows start) {
        if (!clocked) {
            return Map.of();
        }
        TreeMap<LocalDateTime, Set<String>> times = new TreeMap<>();
        for (Effect effect : List.of(one, other)) {
            effect.changed().forEach((table, after) -> {
                Set<@Nullable String> old = new HashSet<>();
                start.of(table).rows().values().forEach(old::addAll);
                for (List<@Nullable String> row : after.rows().values()) {
                    for (String value : row) {
                        if (value != null && !old.contains(value)) {
                            Moments.of(value)
                                    .ifPresent(time -> times.computeIfAbsent(time, unused -> new HashSet<>())
                                            .add(value));
                        }
                    }
                }
            });
        }
        Duration apart = Duration.between(
                        Collections.min(List.of(one.began(), other.began())),
                        Collections.max(List.of(one.ended(), other.ended())))
                .plusSeconds(2);
        Map<String, String> same = new HashMap<>();
        LocalDateTime first = LocalDateTime.MIN;
        for (Map.Entry<LocalDateTime, Set<String>> entry : times.entrySet()) {
            first = entry.getKey().minus(apart).isAfter(first) ? entry.getKey() : first;
            for (String value : entry.getValue()) {
                same.put(value, "about " + first);
            }
        }
        return same;
    }

    /** The changed tables. Each new key is replaced by the rest of its row, wherever it is referred to too. */
    Map<TableName, Outcome.Result> masked(Effect effect, StartingRows start, Map<String, String> sameTimes) {
        Map<Cell, String> labels = new HashMap<>();
        Map<TableName, Outcome.Result> masked = new HashMap<>();
        // Keys are labelled in the first pass, so that the second finds them whatever the order of the tables.
        for (int pass = 0; pass < 2; pass++) {
            for (TableDefinition table : definitions) {
                Outcome.Result after = effect.changed().get(table.name());
                if (after != null) {
                    masked.put(
                            table.name(),
                            masked(table.table(), after, start.of(table.name()).rows(), sameTimes, labels));
                }
            }
        }
        return masked;
    }

    private Outcome.Result masked(
            Table table, Outcome.Result after, Rows before, Map<String, String> sameTimes, Map<Cell, String> labels) {
        Set<String> free = freeKeys.getOrDefault(table.name(), Set.of());
        if (free.isEmpty() && sameTimes.isEmpty() && labels.isEmpty()) {
            return after;
        }
        Map<Integer, Set<@Nullable String>> oldKeys = new TreeMap<>();
        for (String column : free) {
            Set<@Nullable String> old = new HashSet<>();
            before.values().forEach(row -> old.add(row.get(table.indexOf(column))));
            oldKeys.put(table.indexOf(column), old);
        }
        List<List<@Nullable String>> keys = ResultTable.of(after, false).keys();
        List<List<@Nullable String>> rows = new ArrayList<>();
        for (int r = 0; r < keys.size(); r++) {
            List<@Nullable String> row = new ArrayList<>(after.rows().values().get(r));
            List<@Nullable String> rest = new ArrayList<>(keys.get(r));
            for (int i = 0; i < row.size(); i++) {
                String value = row.get(i);
                String stands = value == null ? null : sameTimes.getOrDefault(value, referred(table, i, value, labels));
                if (stands != null) {
                    row.set(i, stands);
                    rest.set(i, stands);
                }
            }
            oldKeys.keySet().forEach(i -> rest.set(i, ""));
            oldKeys.forEach((i, old) -> {
                String value = row.get(i);
                if (value != null && !old.contains(value)) {
                    row.set(
                            i,
                            labels.computeIfAbsent(
                                    new Cell(
                                            table.name(), table.columns().get(i).name(), value),
                                    unused -> "key of " + rest));
                }
            });
            rows.add(row);
        }
        return new Outcome.Result(new Rows(after.rows().columns(), rows), after.families(), after.dateColumns());
    }

    private static @Nullable String referred(Table table, int column, String value, Map<Cell, String> labels) {
        for (ForeignKey key : table.foreignKeys()) {
            int place = key.columns().indexOf(table.columns().get(column).name());
            if (place >= 0 && place < key.parentColumns().size()) {
                return labels.get(new Cell(key.parent(), key.parentColumns().get(place), value));
            }
        }
        return null;
    }
}
