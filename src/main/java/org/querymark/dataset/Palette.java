package org.querymark.dataset;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.querymark.schema.Column;
import org.querymark.schema.SqlType;

/**
 * The few values that one database draws from. Few values make rows join, repeat and tie. Each palette also has a
 * temper of its own (how many NULLs, how odd the values), since no single mix brings out every mistake.
 */
final class Palette {
    private final Stock stock;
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

    private final Map<Integer, List<Datum>> byFamily = new HashMap<>();
    private final Map<Place, List<Datum>> byColumn = new HashMap<>();
    private final Map<Place, Double> nullRates = new HashMap<>();
    private final List<Datum> drawn = new ArrayList<>();
    private @Nullable Draft adopted;

    /**
     * A new mix.
     *
     * @param tame whether to keep to values that a reader would expect
     * @param keyBreadth how many different values columns of keys should have at least
     */
    Palette(Stock stock, Random random, boolean tame, int keyBreadth) {
        this.stock = stock;
        this.random = random;
        this.keyBreadth = keyBreadth;
        oddRate = tame ? 0 : oneOf(0, 0.15, 0.5);
        favourRate = oneOf(0, 0.3, 0.7);
        nullableShare = oneOf(0, 0.3, 0.6, 1);
        smallNumbers = !tame && random.nextInt(4) == 0;
        shared = !tame && random.nextInt(6) == 0;
        narrow = keyBreadth == 1 && random.nextBoolean();
        period = stock.durations().areNamed() && random.nextBoolean()
                ? stock.durations().any(random)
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

    /** Makes the palette go on with the values that the database holds already. */
    void adopt(Draft database) {
        adopted = database;
    }

    boolean wantsNull(Place place) {
        if (!place.in(stock.schema()).nullable() || !stock.family(place).read()) {
            return false;
        }
        return chance(nullRates.computeIfAbsent(place, unused -> chance(nullableShare) ? oneOf(0.15, 0.3, 0.5) : 0));
    }

    /** A value for a row that has been turned down so many times. A narrow palette is slow to go beyond itself. */
    Datum draw(Place place, int attempt) {
        return attempt > (narrow ? 7 : 1) && chance(attempt / 5.0) ? drawWidely(place, attempt) : draw(place);
    }

    /** One of the palette's values for the column, or NULL. */
    Datum draw(Place place) {
        if (wantsNull(place)) {
            return Datum.NULL;
        }
        List<Datum> values = byColumn.get(place);
        if (values == null) {
            values = new ArrayList<>(
                    byFamily.computeIfAbsent(stock.familyOf(place), unused -> choose(stock.family(place))));
            values.removeIf(value -> !stock.admits(place, value));
            byColumn.put(place, values);
        }
        return values.isEmpty() ? drawWidely(place, 0) : chance(favourRate) ? values.get(0) : any(values);
    }

    /** A value from beyond the palette, for a row that broke a key or a check; the wider, the more attempts failed. */
    Datum drawWidely(Place place, int attempt) {
        Column column = place.in(stock.schema());
        Datum value = attempt > 5 && chance(0.5)
                ? InventedValues.nth(column, random.nextInt(attempt * attempt * 8))
                : pick(stock.family(place), attempt > 3 ? 0.3 : oddRate);
        if (attempt > 2 && column.nullable() && chance(0.2)) {
            return Datum.NULL;
        }
        return stock.admits(place, value) ? value : stock.plain(place).isEmpty() ? Datum.NULL : any(stock.plain(place));
    }

    private List<Datum> choose(Family family) {
        List<Datum> held = adopted != null && chance(0.7) ? heldBy(adopted, family) : List.of();
        if (!held.isEmpty()) {
            return List.of(any(held), any(held), any(held));
        }
        int size =
                family.identifying() ? Math.max(keyBreadth, (int) oneOf(1, 2, 2, 3, 4)) : (int) oneOf(1, 2, 2, 3, 3, 5);
        List<Datum> values = new ArrayList<>();
        if (!family.hits().isEmpty() && chance(0.85)) {
            values.add(any(family.hits()));
            if (chance(0.4)) {
                family.hits().stream()
                        .limit(6)
                        .filter(hit -> !values.contains(hit))
                        .forEach(values::add);
            }
        }
        while (values.size() < size) {
            values.add(
                    shared && family.read() && !drawn.isEmpty() && chance(0.6)
                            ? borrowed(family)
                            : pick(family, oddRate));
        }
        if (family.read()) {
            drawn.addAll(values);
        }
        return values;
    }

    private static List<Datum> heldBy(Draft database, Family family) {
        List<Datum> values = new ArrayList<>();
        for (Place place : family.members()) {
            database.rows(place.table()).forEach(row -> values.add(row.get(place.column())));
        }
        values.removeIf(Datum::isNull);
        return values;
    }

    /** A value of another family, for set operations and joins that connect columns in ways that tokens do not show. */
    private Datum borrowed(Family family) {
        List<Datum> fitting = drawn.stream()
                .filter(value -> family.members().stream()
                        .allMatch(place -> place.in(stock.schema()).type().kind() != SqlType.Kind.OTHER
                                && stock.admits(place, value)))
                .toList();
        return fitting.isEmpty() ? pick(family, oddRate) : any(fitting);
    }

    /** One of three points that lie the palette's period apart, or a value just beside one. */
    private Datum onTimeline(Family family, Datum.Period period) {
        SqlType type = family.members().get(0).in(stock.schema()).type();
        Datum start = starts.computeIfAbsent(
                type.kind() == SqlType.Kind.TIME,
                unused -> any(family.hits().isEmpty() || chance(0.3) ? family.plain() : family.hits()));
        return Durations.blurred(Durations.shifted(start, period, (int) oneOf(0, 0, 1, 1, 2)), type, random);
    }

    private boolean holdsTimes(Family family) {
        return family.read()
                && !family.plain().isEmpty()
                && Durations.suit(family.members().get(0).in(stock.schema()).type());
    }

    private Datum pick(Family family, double odd) {
        if (period != null && holdsTimes(family) && chance(0.85)) {
            return onTimeline(family, period);
        }
        if (!family.hits().isEmpty() && chance(0.25)) {
            return any(family.hits());
        }
        if (!family.near().isEmpty() && chance(family.hits().isEmpty() ? 0.25 : 0.6)) {
            return any(family.near());
        }
        if (smallNumbers
                && family.read()
                && !family.plain().isEmpty()
                && family.plain().get(0) instanceof Datum.Decimal) {
            return Datum.of(random.nextInt(4));
        }
        if (family.read() && !family.odd().isEmpty() && chance(odd)) {
            return any(family.odd());
        }
        return family.plain().isEmpty() ? Datum.NULL : any(family.plain());
    }
}
