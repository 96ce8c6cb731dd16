package org.querymark.dataset.enlarge;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.domain.InventedValues;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.schema.Column;
import org.querymark.schema.SqlType;

/**
 * A {@link Seed} that can be copied with other values. Each set of {@link LinkedColumns} moves by whole steps, up and
 * then down, as far as the copy still meets the constraints and the query's filters. Thread-safe.
 */
final class Template {
    private static final int MAX_STEPS = 20_000;
    private static final int MAX_TRIES_TO_PART = 6;

    /** The values of one set in the seed, in order, and how many steps they can move either way. */
    private record Room(List<ColumnId> columns, List<Datum> values, int up, int down) {
        /** The steps for the copy with this number. They repeat once the room is used up. */
        int steps(int copy) {
            int place = copy % (up + down + 1);
            return place <= up ? place : up - place;
        }
    }

    private final Domains domains;
    private final Seed seed;
    private final MemoryDatabase rows;
    private final LinkedColumns links;
    private final ChronoUnit unit;
    private final Map<Integer, Room> rooms = new TreeMap<>();

    /** {@code unit} is the step of dates. */
    Template(Domains domains, Seed seed, LinkedColumns links, ChronoUnit unit) {
        this.domains = domains;
        this.seed = seed;
        this.links = links;
        this.unit = unit;
        rows = seed.rows().copy();
        Set<Integer> untested = links.setsOf(seed.untested());
        Set<Datum> taken = new HashSet<>();
        Set<Integer> copied = copiedTables();
        for (int set : links.all()) {
            List<ColumnId> columns = links.members(set);
            boolean identifies = columns.stream().anyMatch(column -> copied.contains(column.table()) && isKey(column));
            boolean moves = !untested.contains(set)
                    && (identifies
                            || columns.stream()
                                    .anyMatch(column -> domains.named().contains(column.table())
                                            && domains.group(column).read()));
            // Two sets with the same value would hide that an answer selects the wrong column.
            for (int tries = 0;
                    moves
                            && tries < MAX_TRIES_TO_PART
                            && !Collections.disjoint(taken, still(columns).values())
                            && canMove(still(columns), 1);
                    tries++) {
                move(rows, still(columns), 1);
            }
            Room none = still(columns);
            taken.addAll(none.values());
            rooms.put(set, moves ? new Room(columns, none.values(), reach(none, 1), reach(none, -1)) : none);
        }
    }

    /** The tables whose rows the copies cannot share: those read, and parents that a read column or a key refers to. */
    private Set<Integer> copiedTables() {
        Set<Integer> copied = new HashSet<>(domains.named());
        for (int size = -1; size < copied.size(); ) {
            size = copied.size();
            for (int set : links.all()) {
                List<ColumnId> columns = links.members(set);
                if (columns.stream()
                        .anyMatch(column -> copied.contains(column.table()) && (isKey(column) || isRead(column)))) {
                    columns.forEach(column -> copied.add(column.table()));
                }
            }
        }
        return copied;
    }

    private boolean isKey(ColumnId column) {
        return domains.constraints().keys(column.table()).stream().anyMatch(key -> key.contains(column.column()));
    }

    private boolean isRead(ColumnId column) {
        return domains.named().contains(column.table())
                && (domains.mentioned(column.table()).contains(column)
                        || domains.vocabulary().readsUnnamedColumns());
    }

    private Room still(List<ColumnId> columns) {
        return new Room(
                columns,
                columns.stream()
                        .flatMap(column -> rows.rows(column.table()).stream().map(row -> row.get(column.column())))
                        .filter(value -> !value.isNull())
                        .distinct()
                        .sorted()
                        .toList(),
                0,
                0);
    }

    Domains domains() {
        return domains;
    }

    LinkedColumns links() {
        return links;
    }

    MemoryDatabase rows() {
        return rows;
    }

    /** The sets whose values cannot move. */
    Set<Integer> fixed() {
        return rooms.entrySet().stream()
                .filter(room -> room.getValue().up() + room.getValue().down() == 0)
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    Set<Integer> setsWithoutKeys() {
        return links.all().stream()
                .filter(set -> links.members(set).stream().noneMatch(this::isKey))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A copy of the seed. {@code copyOfSet} gives each set a number, where 0 leaves its values as they are. */
    MemoryDatabase copy(IntUnaryOperator copyOfSet) {
        MemoryDatabase copy = rows.copy();
        rooms.forEach((set, room) -> move(copy, room, room.steps(copyOfSet.applyAsInt(set))));
        return copy;
    }

    /** The most steps in this direction, by bisection. */
    private int reach(Room room, int direction) {
        if (!canMove(room, direction)) {
            return 0;
        }
        int good = 1;
        for (int bad = MAX_STEPS + 1, steps = MAX_STEPS; bad - good > 1; steps = (good + bad) / 2) {
            if (canMove(room, direction * steps)) {
                good = steps;
            } else {
                bad = steps;
            }
        }
        return good;
    }

    private boolean canMove(Room room, int steps) {
        MemoryDatabase moved = rows.copy();
        return move(moved, room, steps)
                && domains.constraints().holdIn(moved)
                && seed.passes().test(moved);
    }

    /** False if a value has no such neighbour in its column's type. */
    private boolean move(MemoryDatabase database, Room room, int steps) {
        boolean complete = true;
        for (ColumnId column : steps == 0 ? List.<ColumnId>of() : room.columns()) {
            List<List<Datum>> table = database.rows(column.table());
            for (int row = 0; row < table.size(); row++) {
                Datum value = table.get(row).get(column.column());
                Datum moved = value.isNull() ? value : moved(value, room, steps);
                if (moved != null && (value.isNull() || Conversions.fits(moved, column.in(domains.schema())))) {
                    database.set(column, row, moved);
                } else {
                    complete = false;
                }
            }
        }
        return complete;
    }

    /** One step is the span of the set's values, so that no two copies share one. */
    private @Nullable Datum moved(Datum value, Room room, int steps) {
        Datum least = room.values().get(0);
        Datum greatest = room.values().get(room.values().size() - 1);
        if (value instanceof Datum.Decimal && least instanceof Datum.Decimal && greatest instanceof Datum.Decimal) {
            BigDecimal span = greatest.number()
                    .subtract(least.number())
                    .setScale(0, RoundingMode.FLOOR)
                    .add(BigDecimal.ONE);
            return new Datum.Decimal(value.number().add(span.multiply(BigDecimal.valueOf(steps))));
        }
        if (value instanceof Datum.Moment moment
                && least instanceof Datum.Moment first
                && greatest instanceof Datum.Moment last) {
            LocalDateTime moved = moment.value().plus(steps * (unit.between(first.value(), last.value()) + 1), unit);
            return moved.getYear() >= 1900 && moved.getYear() < 9000 ? new Datum.Moment(moved) : null;
        }
        if (value instanceof Datum.Period period) {
            return steps < 0 ? null : new Datum.Period(period.months(), period.seconds() + 60L * steps);
        }
        return value instanceof Datum.Text && steps > 0 ? otherText(value, room, steps) : null;
    }

    private @Nullable Datum otherText(Datum value, Room room, int steps) {
        Column column = room.columns().get(0).in(domains.schema());
        int number = steps * room.values().size() + room.values().indexOf(value);
        if (!column.type().isString()) {
            boolean endless = column.type().kind() == SqlType.Kind.TIME
                    || column.type().name().equals("uuid");
            return endless ? InventedValues.nth(column, number) : null;
        }
        Datum numbered = new Datum.Text(value.text() + " " + (steps + 1));
        boolean fits = room.columns().stream().allMatch(each -> Conversions.fits(numbered, each.in(domains.schema())));
        return fits
                ? numbered
                : new Datum.Text(Integer.toString(number, Character.MAX_RADIX).toUpperCase(Locale.ROOT));
    }
}
