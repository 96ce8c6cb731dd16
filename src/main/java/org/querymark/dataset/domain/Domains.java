package org.querymark.dataset.domain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.constraint.Constraints;
import org.querymark.dataset.constraint.ForeignKeyLink;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.schema.Column;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.support.Lists;

/** The tables to fill for some queries, and the values that each of their columns may draw from. */
public final class Domains {
    private final Constraints constraints;
    private final PlainValues plain;
    private final Vocabulary vocabulary;
    private final List<Integer> named;
    private final List<Integer> tables;
    private final List<ColumnGroup> groups = new ArrayList<>();
    private final int[][] groupOf;
    private final Map<Integer, List<ColumnId>> mentioned = new HashMap<>();
    private final Map<Integer, List<ColumnId>> read = new HashMap<>();
    private final Durations durations;
    private final List<String> separators;
    private final Map<Integer, Hierarchy> hierarchies = new HashMap<>();

    public Domains(Constraints constraints, PlainValues plain, Vocabulary vocabulary) {
        this.constraints = constraints;
        this.plain = plain;
        this.vocabulary = vocabulary;
        // Queries that name no table may still read some through a function.
        this.named = vocabulary.tables().isEmpty()
                ? IntStream.range(0, schema().tables().size()).boxed().toList()
                : vocabulary.tables();
        this.tables = constraints.withParents(named);
        this.groupOf = schema().tables().stream()
                .map(table -> new int[table.columns().size()])
                .toArray(int[][]::new);
        for (List<ColumnId> members : connectedColumns()) {
            members.forEach(member -> groupOf[member.table()][member.column()] = groups.size());
            groups.add(ColumnGroupValues.of(members, named, constraints, plain, vocabulary));
        }
        for (int table : tables) {
            List<ColumnId> columns = ColumnId.all(schema(), table);
            mentioned.put(
                    table,
                    Lists.filter(
                            columns,
                            column -> vocabulary.mentions(column.in(schema()).name())));
            read.put(table, Lists.filter(columns, column -> group(column).read()));
        }
        this.durations = new Durations(vocabulary, constantsBesideTimes());
        this.separators = CompoundTexts.separators(vocabulary);
        if (vocabulary.mentions("recursive")) {
            groups.forEach(this::findHierarchies);
        }
    }

    public Schema schema() {
        return constraints.schema();
    }

    public Constraints constraints() {
        return constraints;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public Durations durations() {
        return durations;
    }

    /** What may stand between values that the queries join into one text. Empty if they join none. */
    public List<String> separators() {
        return separators;
    }

    private List<Constant> constantsBesideTimes() {
        List<Column> times = named.stream()
                .flatMap(table -> schema().tables().get(table).columns().stream())
                .filter(column -> Durations.suit(column.type()) && vocabulary.mentions(column.name()))
                .toList();
        return times.isEmpty()
                ? List.of()
                : Stream.concat(
                                times.stream().flatMap(column -> vocabulary.constants(column.name()).stream()),
                                vocabulary.looseConstants().stream())
                        .toList();
    }

    /** The tables that the queries read. */
    public List<Integer> named() {
        return named;
    }

    /** The tables that the queries read, and their parents. */
    public List<Integer> tables() {
        return tables;
    }

    /** The table's columns whose names stand in the queries. */
    public List<ColumnId> mentioned(int table) {
        return mentioned.getOrDefault(table, List.of());
    }

    /** The table's columns that the queries seem to look at, by name or not. */
    public List<ColumnId> read(int table) {
        return read.getOrDefault(table, List.of());
    }

    public List<ColumnGroup> groups() {
        return groups;
    }

    /** A position in {@link #groups()}. The column's table must be one of {@link #tables()}. */
    public int groupOf(ColumnId columnId) {
        return groupOf[columnId.table()][columnId.column()];
    }

    public ColumnGroup group(ColumnId columnId) {
        return groups.get(groupOf(columnId));
    }

    /** The columns of the table along which a recursive query may walk, and which must therefore form no cycle. */
    public Optional<Hierarchy> hierarchy(int table) {
        return hierarchies.isEmpty() ? Optional.empty() : Optional.ofNullable(hierarchies.get(table));
    }

    public boolean hasCycle(MemoryDatabase database) {
        return hierarchies.entrySet().stream()
                .anyMatch(hierarchy -> hierarchy.getValue().formsCycle(database.rows(hierarchy.getKey())));
    }

    private void findHierarchies(ColumnGroup group) {
        List<ColumnId> members = group.members();
        for (int i = 1; i < members.size(); i++) {
            ColumnId from = members.get(i - 1);
            ColumnId to = members.get(i);
            if (from.table() == to.table()) {
                boolean needsRoot =
                        constraints.linksFrom(to.table()).stream().anyMatch(link -> link.parent() == link.child())
                                && !from.in(schema()).nullable()
                                && !to.in(schema()).nullable();
                hierarchies.putIfAbsent(from.table(), new Hierarchy(from.column(), to.column(), needsRoot));
            }
        }
    }

    /** The values in a database that the queries read, and can compare with one of this type. */
    public List<Datum> valuesLike(SqlType type, MemoryDatabase database) {
        List<Datum> values = new ArrayList<>();
        for (int table : named) {
            for (ColumnId columnId : ColumnId.all(schema(), table)) {
                if (group(columnId).read()
                        && areComparable(type, columnId.in(schema()).type())) {
                    database.rows(table).forEach(row -> values.add(row.get(columnId.column())));
                }
            }
        }
        values.removeIf(Datum::isNull);
        return values;
    }

    public List<Datum> plain(ColumnId columnId) {
        return plain.of(columnId);
    }

    public List<Datum> atBounds(ColumnId columnId) {
        return plain.atBounds(columnId);
    }

    public boolean admits(ColumnId columnId, Datum value) {
        return constraints.admits(columnId, value);
    }

    private Collection<List<ColumnId>> connectedColumns() {
        List<ColumnId> columnIds = tables.stream()
                .flatMap(table -> ColumnId.all(schema(), table).stream())
                .toList();
        Map<ColumnId, ColumnId> leaders = new HashMap<>();
        Map<String, List<ColumnId>> byName = columnIds.stream()
                .collect(Collectors.groupingBy(columnId -> columnId.in(schema()).name()));
        for (ForeignKeyLink link : tables.stream()
                .flatMap(table -> constraints.linksFrom(table).stream())
                .toList()) {
            for (int i = 0; i < link.columns().size(); i++) {
                connect(
                        leaders,
                        new ColumnId(link.child(), link.columns().get(i)),
                        new ColumnId(link.parent(), link.parentColumns().get(i)));
            }
        }
        List<List<String>> pairs = new ArrayList<>(vocabulary.comparedColumns());
        byName.keySet().forEach(name -> pairs.add(List.of(name, name)));
        for (List<String> pair : pairs) {
            for (ColumnId first : byName.getOrDefault(pair.get(0), List.of())) {
                byName.getOrDefault(pair.get(1), List.of()).stream()
                        .filter(second -> named.contains(first.table()) && named.contains(second.table()))
                        .filter(second -> areComparable(
                                first.in(schema()).type(), second.in(schema()).type()))
                        .forEach(second -> connect(leaders, first, second));
            }
        }
        return columnIds.stream()
                .collect(Collectors.groupingBy(
                        columnId -> leader(leaders, columnId), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    public static boolean areComparable(SqlType first, SqlType second) {
        Set<SqlType.Kind> moments = EnumSet.of(SqlType.Kind.DATE, SqlType.Kind.TIMESTAMP, SqlType.Kind.TIMESTAMPTZ);
        return (first.isNumber() && second.isNumber())
                || (first.isString() && second.isString())
                || (moments.contains(first.kind()) && moments.contains(second.kind()))
                || first.name().equals(second.name());
    }

    private static void connect(Map<ColumnId, ColumnId> leaders, ColumnId first, ColumnId second) {
        if (!leader(leaders, first).equals(leader(leaders, second))) {
            leaders.put(leader(leaders, first), leader(leaders, second));
        }
    }

    private static ColumnId leader(Map<ColumnId, ColumnId> leaders, ColumnId columnId) {
        ColumnId next = leaders.get(columnId);
        return next == null ? columnId : leader(leaders, next);
    }
}
