package org.querymark.dataset.constraint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;

/** A schema's keys, foreign keys and checks, in the form in which rows in memory are tested against them. */
public final class Constraints {
    private static final int MAX_REMEMBERED = 5_000;

    private final Schema schema;
    private final SandboxRunner sandbox;
    private final Map<String, Boolean> readable = new ConcurrentHashMap<>();
    private final List<ForeignKeyLink> links = new ArrayList<>();
    private final List<List<ForeignKeyLink>> linksByChild = new ArrayList<>();
    private final Map<Integer, Integer> ancestries = new ConcurrentHashMap<>();
    private final List<BitSet> foreignColumns = new ArrayList<>();
    private final List<List<List<Integer>>> keys = new ArrayList<>();
    private final List<List<RowCheck>> checks = new ArrayList<>();

    /** What involves a generated column is left to PostgreSQL, which alone knows the column's value. */
    public Constraints(Schema schema, SandboxRunner sandbox) {
        this.schema = schema;
        this.sandbox = sandbox;
        for (int position = 0; position < schema.tables().size(); position++) {
            int index = position;
            Table table = schema.tables().get(index);
            linksByChild.add(table.foreignKeys().stream()
                    .flatMap(key -> schema.table(key.parent()).stream()
                            .map(parent -> new ForeignKeyLink(
                                    key.name(),
                                    index,
                                    positions(table, key.columns()),
                                    ColumnId.positionOf(parent, schema),
                                    positions(parent, key.parentColumns()))))
                    .filter(link -> isStored(table, link.columns()))
                    .toList());
            links.addAll(linksByChild.get(index));
            foreignColumns.add(new BitSet());
            linksByChild.get(index).forEach(link -> link.columns().forEach(foreignColumns.get(index)::set));
            keys.add(table.keys().stream()
                    .map(key -> positions(table, key.columns()))
                    .toList());
            checks.add(table.checks().stream()
                    .map(check -> new RowCheck(schema, index, check, sandbox))
                    .filter(check -> isStored(table, check.columns()))
                    .toList());
        }
    }

    private static List<Integer> positions(Table table, List<String> columns) {
        return columns.stream().map(table::indexOf).toList();
    }

    private static boolean isStored(Table table, List<Integer> columns) {
        return columns.stream().noneMatch(column -> table.columns().get(column).generated());
    }

    public Schema schema() {
        return schema;
    }

    public List<ForeignKeyLink> links() {
        return links;
    }

    public List<ForeignKeyLink> linksFrom(int table) {
        return linksByChild.get(table);
    }

    public boolean isForeign(int table, int column) {
        return foreignColumns.get(table).get(column);
    }

    public List<List<Integer>> keys(int table) {
        return keys.get(table);
    }

    public List<RowCheck> checks(int table) {
        return checks.get(table);
    }

    /** These tables and all that their rows may need a parent in, in the schema's order. */
    public List<Integer> withParents(Collection<Integer> tables) {
        Set<Integer> reached = new TreeSet<>(tables);
        for (int size = -1; size < reached.size(); ) {
            size = reached.size();
            links.stream().filter(link -> reached.contains(link.child())).forEach(link -> reached.add(link.parent()));
        }
        return List.copyOf(reached);
    }

    /** How many tables {@link #withParents} gives for this one, which is no fewer than for any of its parents. */
    public int ancestry(int table) {
        return ancestries.computeIfAbsent(
                table, unused -> withParents(List.of(table)).size());
    }

    /** Whether the value suits the column's type and the checks that concern that column alone. */
    public boolean admits(ColumnId columnId, Datum value) {
        if (!Conversions.fits(value, columnId.in(schema))) {
            return false;
        }
        for (RowCheck check : checks(columnId.table())) {
            if (check.concernsOnly(columnId.column())
                    && !check.accepts(Collections.nCopies(columnId.column() + 1, value))) {
                return false;
            }
        }
        return true;
    }

    /** Those of the values that pass {@link #isOfType}. PostgreSQL is asked about all in one round trip. */
    public List<Datum> ofType(List<Datum> values, SqlType type) {
        if (type.kind() == SqlType.Kind.OTHER) {
            List<Datum> unknown = values.stream()
                    .filter(value -> !readable.containsKey(castOf(value, type)))
                    .toList();
            sandbox.readable(unknown.stream().map(Datum::text).toList(), type).ifPresent(verdicts -> {
                for (int i = 0; i < unknown.size(); i++) {
                    readable.put(castOf(unknown.get(i), type), verdicts.get(i));
                }
            });
        }
        return values.stream().filter(value -> isOfType(value, type)).toList();
    }

    private static String castOf(Datum value, SqlType type) {
        return "SELECT 1 WHERE CAST(CAST(" + Identifiers.quoteText(value.text()) + " AS " + type.sql()
                + ") AS text) IS NOT NULL";
    }

    /** Whether PostgreSQL reads the value in a type that is not looked into here, such as an array or a range. */
    public boolean isOfType(Datum value, SqlType type) {
        if (type.kind() != SqlType.Kind.OTHER) {
            return true;
        }
        if (readable.size() > MAX_REMEMBERED) {
            readable.clear();
        }
        return readable.computeIfAbsent(castOf(value, type), query -> !sandbox.refuses(query));
    }

    public Optional<RowCheck> brokenCheck(int table, List<Datum> row) {
        for (RowCheck check : checks(table)) {
            if (!check.accepts(row)) {
                return Optional.of(check);
            }
        }
        return Optional.empty();
    }

    /** The columns of a key in which the row repeats one of the others. */
    public Optional<List<Integer>> brokenKey(int table, List<Datum> row, List<List<Datum>> others) {
        for (List<Integer> key : keys(table)) {
            for (List<Datum> other : others) {
                if (repeats(key, row, other)) {
                    return Optional.of(key);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean repeats(List<Integer> key, List<Datum> row, List<Datum> other) {
        for (int column : key) {
            if (row.get(column).isNull() || !row.get(column).equals(other.get(column))) {
                return false;
            }
        }
        return true;
    }

    /** Whether every row meets its table's checks and keys and has its parents. */
    public boolean holdIn(MemoryDatabase database) {
        for (int table = 0; table < database.tableCount(); table++) {
            List<List<Datum>> rows = database.rows(table);
            for (int i = 0; i < rows.size(); i++) {
                List<Datum> row = rows.get(i);
                if (brokenCheck(table, row).isPresent()
                        || brokenKey(table, row, rows.subList(0, i)).isPresent()
                        || !linksFrom(table).stream().allMatch(link -> link.isSatisfied(row, database))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Removes every row that has lost a parent, and so on. */
    public void removeOrphans(MemoryDatabase database) {
        for (boolean removed = true; removed; ) {
            removed = false;
            for (ForeignKeyLink link : links) {
                if (!database.rows(link.child()).isEmpty()) {
                    Set<List<Datum>> parents = new HashSet<>();
                    database.rows(link.parent())
                            .forEach(row -> parents.add(ForeignKeyLink.project(row, link.parentColumns())));
                    removed |= database.rows(link.child())
                            .removeIf(row -> link.needsParent(row)
                                    && !parents.contains(ForeignKeyLink.project(row, link.columns())));
                }
            }
        }
    }
}
