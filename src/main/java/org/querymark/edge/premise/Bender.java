package org.querymark.edge.premise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.constraint.Constraints;
import org.querymark.dataset.domain.ColumnGroup;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.domain.InventedValues;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.generate.RowInserter;
import org.querymark.dataset.generate.ValuePicker;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.support.Lists;

/** Changes a database until it honours some premises. Every change keeps the schema's constraints. For one thread. */
public final class Bender {
    private static final int MAX_ROUNDS = 8;

    /** Rules add rows for so many rounds. After that they remove them, which must come to an end. */
    private static final int GROWING_ROUNDS = 4;

    private static final int MAX_TRIES = 6;
    private static final int MAX_ROWS = 400;

    /** Nor do they add any once a database has twice its rows and so many more. */
    private static final int SPARE_ROWS = 12;

    private final Domains domains;
    private final Constraints constraints;
    private final MemoryDatabase fallbackRows;
    private final Random random;
    private MemoryDatabase database;
    private Map<ColumnId, List<ValueRule>> valueRules = Map.of();
    private int round;
    private int room;

    /** The domains must cover every table that the premises speak of. */
    public Bender(GeneratorContext context, Domains domains) {
        this.domains = domains;
        this.constraints = context.constraints();
        this.fallbackRows = context.fallbackRows().of(domains.tables());
        this.random = new Random(context.seed());
        this.database = new MemoryDatabase(context.schema());
    }

    /** The database itself if it honours the premises, or else a changed copy; nothing if none came of the changes. */
    public Optional<MemoryDatabase> bend(MemoryDatabase original, PremiseSet wanted) {
        if (wanted.holdsIn(original)) {
            return Optional.of(original);
        }
        database = original.copy();
        room = 2 * original.rowCount() + SPARE_ROWS;
        valueRules = wanted.members().stream()
                .flatMap(premise -> premise.rule() instanceof ValueRule rule ? Stream.of(rule) : Stream.empty())
                .collect(Collectors.groupingBy(ValueRule::column));
        for (round = 0; round < MAX_ROUNDS && database.rowCount() <= MAX_ROWS; round++) {
            boolean changed = false;
            for (Premise premise : wanted.members()) {
                if (!premise.rule().holdsIn(database)) {
                    premise.rule().bend(this);

                    changed = true;
                }
            }
            if (!changed) {
                return Optional.of(database).filter(bent -> !domains.hasCycle(bent));
            }
        }
        return Optional.empty();
    }

    MemoryDatabase database() {
        return database;
    }

    List<List<Datum>> rows(int table) {
        return database.rows(table);
    }

    boolean mayGrow() {
        return round < GROWING_ROUNDS && database.rowCount() < room;
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Fixes each row that breaks a rule, from the last to the first, and removes those that cannot be fixed. */
    void fixRows(int table, IntPredicate isBroken, IntPredicate fix) {
        boolean removed = false;
        for (int row = rows(table).size() - 1; row >= 0; row--) {
            if (isBroken.test(row) && !fix.test(row)) {
                rows(table).remove(row);
                removed = true;
            }
        }
        if (removed) {
            constraints.removeOrphans(database);
        }
    }

    /** Adds a row with these values by column, and the parents that it needs; or changes nothing and says so. */
    boolean add(int table, Map<Integer, Datum> given) {
        if (!mayGrow()) {
            return false;
        }
        return new RowInserter(domains, new ValuePicker(domains, random, true, 1), database, fallbackRows, 0.1)
                .add(table, given);
    }

    /** Puts the row in the place of another, unless that breaks a constraint. */
    boolean replace(int table, int position, List<Datum> row) {
        List<List<Datum>> rows = rows(table);
        List<Datum> old = rows.set(position, row);
        if (!isValid(table, position, old)) {
            rows.set(position, old);
            return false;
        }
        return true;
    }

    private boolean isValid(int table, int position, List<Datum> old) {
        List<Datum> row = rows(table).get(position);
        for (int column = 0; column < row.size(); column++) {
            if (!row.get(column).equals(old.get(column))
                    && !Conversions.fits(row.get(column), new ColumnId(table, column).in(domains.schema()))) {
                return false;
            }
        }
        return constraints.brokenCheck(table, row).isEmpty()
                && constraints
                        .brokenKey(table, row, Lists.without(rows(table), position))
                        .isEmpty()
                && constraints.linksFrom(table).stream().allMatch(link -> link.isSatisfied(row, database))
                && constraints.links().stream()
                        .filter(link -> link.parent() == table)
                        .allMatch(link -> rows(link.child()).stream()
                                .allMatch(child -> !link.joins(child, old) || link.isSatisfied(child, database)));
    }

    boolean set(ColumnId column, int row, Datum value) {
        return replace(column.table(), row, Lists.replacing(rows(column.table()).get(row), column.column(), value));
    }

    /** Gives one row the first of the values that it can take. */
    boolean setAny(ColumnId column, int row, List<Datum> values) {
        return values.stream().limit(MAX_TRIES).anyMatch(value -> set(column, row, value));
    }

    /** Replaces values in the column and in all that it is joined with, so that rows which match go on matching. */
    boolean rename(ColumnId column, Map<Datum, Datum> renamed) {
        MemoryDatabase changed = database.copy();
        for (ColumnId member : domains.group(column).members()) {
            List<List<Datum>> rows = changed.rows(member.table());
            for (int row = 0; row < rows.size(); row++) {
                Datum value = renamed.get(rows.get(row).get(member.column()));
                if (value != null) {
                    if (!constraints.admits(member, value)) {
                        return false;
                    }
                    rows.set(row, Lists.replacing(rows.get(row), member.column(), value));
                }
            }
        }
        if (domains.group(column).members().stream().anyMatch(this::isConstrained) && !constraints.holdIn(changed)) {
            return false;
        }
        database = changed;
        return true;
    }

    /** Whether a key, a foreign key or a check on several columns has a say in its values. */
    private boolean isConstrained(ColumnId column) {
        return constraints.isForeign(column.table(), column.column())
                || constraints.keys(column.table()).stream().anyMatch(key -> key.contains(column.column()))
                || constraints.checks(column.table()).stream()
                        .anyMatch(check -> check.columns().contains(column.column()));
    }

    /** Copies each row of another table that is joined to this value of the column, with the new value in its place. */
    void copyMatches(ColumnId column, Datum old, Datum value) {
        for (ColumnId member : domains.group(column).members()) {
            for (List<Datum> row :
                    member.table() == column.table() ? List.<List<Datum>>of() : List.copyOf(rows(member.table()))) {
                if (row.get(member.column()).equals(old)) {
                    Map<Integer, Datum> copy = new HashMap<>();
                    IntStream.range(0, row.size()).forEach(i -> copy.put(i, i == member.column() ? value : row.get(i)));
                    add(member.table(), copy);
                }
            }
        }
    }

    /** The values other than NULL that the column and those that it is joined with hold. */
    List<Datum> held(ColumnId column) {
        List<Datum> values = new ArrayList<>();
        for (ColumnId member : domains.group(column).members()) {
            rows(member.table()).forEach(row -> values.add(row.get(member.column())));
        }
        values.removeIf(Datum::isNull);
        return values;
    }

    /** A few values that the premises allow in the column, drawn from these, the queries' constants and plain ones. */
    List<Datum> choices(ColumnId column, List<Datum> suggested) {
        ColumnGroup group = domains.group(column);
        List<List<Datum>> sources =
                Lists.filter(List.of(suggested, group.hits(), group.near(), group.plain()), each -> !each.isEmpty());
        List<Datum> values = new ArrayList<>();
        for (int drawn = 0; drawn < 3 * MAX_TRIES && values.size() < MAX_TRIES && !sources.isEmpty(); drawn++) {
            Datum value = any(any(sources));
            if (allows(column, value)) {
                values.add(value);
            }
        }
        Datum invented = InventedValues.nth(column.in(domains.schema()), random.nextInt(MAX_ROWS));
        return allows(column, invented) ? Lists.plus(values, invented) : values;
    }

    private boolean allows(ColumnId column, Datum value) {
        for (ValueRule rule : valueRules.getOrDefault(column, List.of())) {
            if (!rule.isUsual().test(value)) {
                return false;
            }
        }
        return constraints.admits(column, value);
    }
}
