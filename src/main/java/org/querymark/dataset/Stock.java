package org.querymark.dataset;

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
import org.querymark.schema.Column;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;

/** The tables to fill for some queries, and the values that each of their columns may draw from. */
final class Stock {
    private final Constraints constraints;
    private final PlainValues plain;
    private final Vocabulary vocabulary;
    private final List<Integer> named;
    private final List<Integer> tables;
    private final List<Family> families = new ArrayList<>();
    private final int[][] familyOf;
    private final Durations durations;
    private final Map<Integer, Edge> edges = new HashMap<>();

    Stock(Constraints constraints, PlainValues plain, Vocabulary vocabulary) {
        this.constraints = constraints;
        this.plain = plain;
        this.vocabulary = vocabulary;
        // Queries that name no table may still read some through a function.
        this.named = vocabulary.tables().isEmpty()
                ? IntStream.range(0, schema().tables().size()).boxed().toList()
                : vocabulary.tables();
        this.tables = constraints.withParents(named);
        this.familyOf = schema().tables().stream()
                .map(table -> new int[table.columns().size()])
                .toArray(int[][]::new);
        for (List<Place> members : connectedColumns()) {
            members.forEach(member -> familyOf[member.table()][member.column()] = families.size());
            families.add(FamilyValues.of(members, named, constraints, plain, vocabulary));
        }
        this.durations = new Durations(vocabulary, constantsBesideTimes());
        if (vocabulary.mentions("recursive")) {
            families.forEach(this::findEdges);
        }
    }

    Schema schema() {
        return constraints.schema();
    }

    Constraints constraints() {
        return constraints;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    Durations durations() {
        return durations;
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
    List<Integer> named() {
        return named;
    }

    /** The tables that the queries read, and their parents. */
    List<Integer> tables() {
        return tables;
    }

    List<Family> families() {
        return families;
    }

    /** A position in {@link #families()}. The column's table must be one of {@link #tables()}. */
    int familyOf(Place place) {
        return familyOf[place.table()][place.column()];
    }

    Family family(Place place) {
        return families.get(familyOf(place));
    }

    /** The columns of the table along which a recursive query may walk, and which must therefore form no cycle. */
    Optional<Edge> edge(int table) {
        return Optional.ofNullable(edges.get(table));
    }

    boolean hasCycle(Draft database) {
        return edges.entrySet().stream().anyMatch(edge -> edge.getValue().formsCycle(database.rows(edge.getKey())));
    }

    private void findEdges(Family family) {
        List<Place> members = family.members();
        for (int i = 1; i < members.size(); i++) {
            Place from = members.get(i - 1);
            Place to = members.get(i);
            if (from.table() == to.table()) {
                boolean needsRoot =
                        constraints.linksFrom(to.table()).stream().anyMatch(link -> link.parent() == link.child())
                                && !from.in(schema()).nullable()
                                && !to.in(schema()).nullable();
                edges.putIfAbsent(from.table(), new Edge(from.column(), to.column(), needsRoot));
            }
        }
    }

    /** The values in a database that the queries read, and can compare with one of this type. */
    List<Datum> valuesLike(SqlType type, Draft database) {
        List<Datum> values = new ArrayList<>();
        for (int table : named) {
            for (Place place : Place.all(schema(), table)) {
                if (family(place).read()
                        && areComparable(type, place.in(schema()).type())) {
                    database.rows(table).forEach(row -> values.add(row.get(place.column())));
                }
            }
        }
        values.removeIf(Datum::isNull);
        return values;
    }

    List<Datum> plain(Place place) {
        return plain.of(place);
    }

    List<Datum> atBounds(Place place) {
        return plain.atBounds(place);
    }

    boolean admits(Place place, Datum value) {
        return constraints.admits(place, value);
    }

    private Collection<List<Place>> connectedColumns() {
        List<Place> places = tables.stream()
                .flatMap(table -> Place.all(schema(), table).stream())
                .toList();
        Map<Place, Place> leaders = new HashMap<>();
        Map<String, List<Place>> byName = places.stream()
                .collect(Collectors.groupingBy(place -> place.in(schema()).name()));
        for (Link link : tables.stream()
                .flatMap(table -> constraints.linksFrom(table).stream())
                .toList()) {
            for (int i = 0; i < link.columns().size(); i++) {
                connect(
                        leaders,
                        new Place(link.child(), link.columns().get(i)),
                        new Place(link.parent(), link.parentColumns().get(i)));
            }
        }
        List<List<String>> pairs = new ArrayList<>(vocabulary.comparedColumns());
        byName.keySet().forEach(name -> pairs.add(List.of(name, name)));
        for (List<String> pair : pairs) {
            for (Place first : byName.getOrDefault(pair.get(0), List.of())) {
                byName.getOrDefault(pair.get(1), List.of()).stream()
                        .filter(second -> named.contains(first.table()) && named.contains(second.table()))
                        .filter(second -> areComparable(
                                first.in(schema()).type(), second.in(schema()).type()))
                        .forEach(second -> connect(leaders, first, second));
            }
        }
        return places.stream()
                .collect(
                        Collectors.groupingBy(place -> leader(leaders, place), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    static boolean areComparable(SqlType first, SqlType second) {
        Set<SqlType.Kind> moments = EnumSet.of(SqlType.Kind.DATE, SqlType.Kind.TIMESTAMP, SqlType.Kind.TIMESTAMPTZ);
        return (first.isNumber() && second.isNumber())
                || (first.isString() && second.isString())
                || (moments.contains(first.kind()) && moments.contains(second.kind()))
                || first.name().equals(second.name());
    }

    private static void connect(Map<Place, Place> leaders, Place first, Place second) {
        if (!leader(leaders, first).equals(leader(leaders, second))) {
            leaders.put(leader(leaders, first), leader(leaders, second));
        }
    }

    private static Place leader(Map<Place, Place> leaders, Place place) {
        Place next = leaders.get(place);
        return next == null ? place : leader(leaders, next);
    }
}
