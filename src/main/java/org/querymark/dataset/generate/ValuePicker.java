package org.querymark.dataset.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.domain.ColumnGroup;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.domain.Durations;
import org.querymark.dataset.domain.InventedValues;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.schema.Column;
import org.querymark.schema.SqlType;

/**
 * The few values that one database draws from. Few values make rows join, repeat and tie. The share of NULLs and of
 * unusual values differs from one database to the next, since no single mix brings out every mistake.
 */
public final class ValuePicker {
    private final Domains domains;
    private final Random random;
    private final double oddRate;
    private final double favourRate;
    private final double nullableShare;
    private final boolean smallNumbers;
    private final boolean shared;
    private final boolean narrow;
    private final int keyBreadth;
    private final Datum.@Nullable Period period;

    /** Where the timeline starts: for times of day, and for dates. */
    private final Map<Boolean, Datum> starts = new HashMap<>();

    private final Map<Integer, List<Datum>> byGroup = new HashMap<>();
    private final Map<ColumnId, List<Datum>> byColumn = new HashMap<>();
    private final Map<ColumnId, Double> nullRates = new HashMap<>();
    private final List<Datum> drawn = new ArrayList<>();
    private @Nullable MemoryDatabase adopted;

    /**
     * Chooses the shares at random.
     *
     * @param ordinary whether to keep to values that a reader would expect
     * @param keyBreadth how many different values columns of keys should have at least
     */
    public ValuePicker(Domains domains, Random random, boolean ordinary, int keyBreadth) {
        this.domains = domains;
        this.random = random;
        this.keyBreadth = keyBreadth;
        oddRate = ordinary ? 0 : oneOf(0, 0.15, 0.5);
        favourRate = oneOf(0, 0.3, 0.7);
        nullableShare = oneOf(0, 0.3, 0.6, 1);
        smallNumbers = !ordinary && random.nextInt(4) == 0;
        shared = !ordinary && random.nextInt(6) == 0;
        narrow = keyBreadth == 1 && random.nextBoolean();
        period = domains.durations().areNamed() && random.nextBoolean()
                ? domains.durations().any(random)
                : null;
    }

    private double oneOf(double... choices) {
        return choices[random.nextInt(choices.length)];
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Prefers from now on the values that the database holds already. */
    void adopt(MemoryDatabase database) {
        adopted = database;
    }

    /**
     * Leaves each column that is read with two values that give one text in either order, such as 1 and 11. So different
     * rows can give the same text when their columns are joined with the separator.
     */
    void makeTextsCollide(String separator) {
        // A text collides with a number only if it is made of digits.
        String part = separator.isEmpty() && random.nextBoolean() ? "1" : "A";
        for (int position = 0; position < domains.groups().size(); position++) {
            ColumnGroup group = domains.groups().get(position);
            SqlType type = group.members().get(0).in(domains.schema()).type();
            if (group.read() && chance(group.identifying() || !group.hits().isEmpty() ? 0.4 : 0.9)) {
                if (type.isString()) {
                    byGroup.put(position, List.of(new Datum.Text(part), new Datum.Text(part + separator + part)));
                } else if (type.isNumber()) {
                    byGroup.put(position, List.of(Datum.of(1), Datum.of(11)));
                }
            }
        }
    }

    boolean wantsNull(ColumnId columnId) {
        if (!columnId.in(domains.schema()).nullable()
                || !domains.group(columnId).read()) {
            return false;
        }
        return chance(nullRates.computeIfAbsent(columnId, unused -> chance(nullableShare) ? oneOf(0.15, 0.3, 0.5) : 0));
    }

    /** A value for a row that constraints have rejected so many times. More rejections allow more new values. */
    Datum draw(ColumnId columnId, int attempt) {
        return attempt > (narrow ? 7 : 1) && chance(attempt / 5.0) ? drawWidely(columnId, attempt) : draw(columnId);
    }

    /** One of the few chosen values for the column, or NULL. */
    Datum draw(ColumnId columnId) {
        if (wantsNull(columnId)) {
            return Datum.NULL;
        }
        List<Datum> values = byColumn.get(columnId);
        if (values == null) {
            values = new ArrayList<>(
                    byGroup.computeIfAbsent(domains.groupOf(columnId), unused -> choose(domains.group(columnId))));
            values.removeIf(value -> !domains.admits(columnId, value));
            byColumn.put(columnId, values);
        }
        return values.isEmpty() ? drawWidely(columnId, 0) : chance(favourRate) ? values.get(0) : any(values);
    }

    /** A value other than the few chosen ones, for a row that broke a key or a check; the wider, the more attempts failed. */
    Datum drawWidely(ColumnId columnId, int attempt) {
        Column column = columnId.in(domains.schema());
        Datum value = attempt > 5 && chance(0.5)
                ? InventedValues.nth(column, random.nextInt(attempt * attempt * 8))
                : pick(domains.group(columnId), attempt > 3 ? 0.3 : oddRate);
        if (attempt > 2 && column.nullable() && chance(0.2)) {
            return Datum.NULL;
        }
        return domains.admits(columnId, value)
                ? value
                : domains.plain(columnId).isEmpty() ? Datum.NULL : any(domains.plain(columnId));
    }

    private List<Datum> choose(ColumnGroup group) {
        List<Datum> held = adopted != null && chance(0.7) ? heldBy(adopted, group) : List.of();
        if (!held.isEmpty()) {
            return List.of(any(held), any(held), any(held));
        }
        int size =
                group.identifying() ? Math.max(keyBreadth, (int) oneOf(1, 2, 2, 3, 4)) : (int) oneOf(1, 2, 2, 3, 3, 5);
        List<Datum> values = new ArrayList<>();
        if (!group.hits().isEmpty() && chance(0.85)) {
            values.add(any(group.hits()));
            if (chance(0.4)) {
                group.hits().stream()
                        .limit(6)
                        .filter(hit -> !values.contains(hit))
                        .forEach(values::add);
            }
        }
        while (values.size() < size) {
            values.add(
                    shared && group.read() && !drawn.isEmpty() && chance(0.6) ? borrowed(group) : pick(group, oddRate));
        }
        if (group.read()) {
            drawn.addAll(values);
        }
        return values;
    }

    private static List<Datum> heldBy(MemoryDatabase database, ColumnGroup group) {
        List<Datum> values = new ArrayList<>();
        for (ColumnId columnId : group.members()) {
            database.rows(columnId.table()).forEach(row -> values.add(row.get(columnId.column())));
        }
        values.removeIf(Datum::isNull);
        return values;
    }

    /** A value of another group, for set operations and joins that connect columns in ways that tokens do not show. */
    private Datum borrowed(ColumnGroup group) {
        List<Datum> fitting = drawn.stream()
                .filter(value -> group.members().stream()
                        .allMatch(
                                columnId -> columnId.in(domains.schema()).type().kind() != SqlType.Kind.OTHER
                                        && domains.admits(columnId, value)))
                .toList();
        return fitting.isEmpty() ? pick(group, oddRate) : any(fitting);
    }

    /** One of three points that lie one period apart, or a value just beside one. */
    private Datum onTimeline(ColumnGroup group, Datum.Period period) {
        SqlType type = group.members().get(0).in(domains.schema()).type();
        Datum start = starts.computeIfAbsent(
                type.kind() == SqlType.Kind.TIME,
                unused -> any(group.hits().isEmpty() || chance(0.3) ? group.plain() : group.hits()));
        return Durations.blurred(Durations.shifted(start, period, (int) oneOf(0, 0, 1, 1, 2)), type, random);
    }

    private boolean holdsTimes(ColumnGroup group) {
        return group.read()
                && !group.plain().isEmpty()
                && Durations.suit(group.members().get(0).in(domains.schema()).type());
    }

    private Datum pick(ColumnGroup group, double odd) {
        if (period != null && holdsTimes(group) && chance(0.85)) {
            return onTimeline(group, period);
        }
        if (!group.hits().isEmpty() && chance(0.25)) {
            return any(group.hits());
        }
        if (!group.near().isEmpty() && chance(group.hits().isEmpty() ? 0.25 : 0.6)) {
            return any(group.near());
        }
        if (smallNumbers
                && group.read()
                && !group.plain().isEmpty()
                && group.plain().get(0) instanceof Datum.Decimal) {
            return Datum.of(random.nextInt(4));
        }
        if (group.read() && !group.odd().isEmpty() && chance(odd)) {
            return any(group.odd());
        }
        return group.plain().isEmpty() ? Datum.NULL : any(group.plain());
    }
}
