package org.querymark.dataset;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.querymark.schema.SqlType;

/** A copy of a database under small random changes, each of which keeps it valid. */
final class Variation {
    private final Stock stock;
    private final Constraints constraints;
    private final Palette palette;
    private final Draft database;
    private final Filler filler;
    private final Random random;

    Variation(Stock stock, Palette palette, Draft original, Draft donors, Random random) {
        this.stock = stock;
        this.constraints = stock.constraints();
        this.palette = palette;
        this.database = original.copy();
        this.filler = new Filler(stock, palette, database, donors, 0.2);
        this.random = random;
        palette.adopt(database);
    }

    Draft result() {
        return database;
    }

    /** {@code copies} is how many rows to add if the change is to repeat one. */
    void changeAnything(boolean mayGrow, int copies) {
        int table = palette.any(stock.named());
        List<List<Datum>> rows = database.rows(table);
        switch (rows.isEmpty() ? 0 : mayGrow ? random.nextInt(10) : 4 + random.nextInt(6)) {
            case 0 -> filler.add(table, Map.of());
            case 1, 2 -> addAlike(table, palette.any(rows), copies);
            case 3 -> addTwin(table);
            case 4 -> {
                rows.remove(random.nextInt(rows.size()));
                constraints.removeOrphans(database);
            }
            default -> change(table);
        }
    }

    void changeOneValue() {
        List<Integer> filled = stock.named().stream()
                .filter(table -> !database.rows(table).isEmpty())
                .toList();
        for (int attempt = 0; attempt < 4 && !filled.isEmpty(); attempt++) {
            if (change(palette.any(filled))) {
                return;
            }
        }
    }

    /** Rows that differ from {@code row} in little more than the keys demand. */
    private void addAlike(int table, List<Datum> row, int copies) {
        Map<Integer, Datum> kept = Filler.byColumn(row);
        constraints.keys(table).forEach(key -> kept.remove(palette.any(key)));
        if (!row.isEmpty() && palette.chance(0.5)) {
            kept.remove(random.nextInt(row.size()));
        }
        for (int i = 0; i < copies; i++) {
            filler.add(table, kept);
        }
    }

    /**
     * Copies every row that holds one value of a key, with another value in its place. The twin has all that the
     * original has, so the two tie in any count or sum, and differ in one column of a composite key.
     */
    private void addTwin(int table) {
        if (constraints.keys(table).isEmpty()) {
            return;
        }
        Place place = new Place(table, palette.any(palette.any(constraints.keys(table))));
        Datum original = palette.any(database.rows(table)).get(place.column());
        Datum twin = palette.drawWidely(place, 0);
        Draft before = database.copy();
        List<Place> members = stock.family(place).members();
        for (int each : parentsFirst(members)) {
            for (List<Datum> row : before.rows(each)) {
                Map<Integer, Datum> copy = Filler.byColumn(row);
                List<Integer> replaced = members.stream()
                        .filter(member -> member.table() == each
                                && row.get(member.column()).equals(original))
                        .map(Place::column)
                        .toList();
                replaced.forEach(column -> copy.put(column, twin));
                constraints.keys(each).stream()
                        .filter(key -> Collections.disjoint(key, replaced))
                        .forEach(key -> copy.remove(key.get(0)));
                if (!replaced.isEmpty()) {
                    filler.add(each, copy);
                }
            }
        }
    }

    private List<Integer> parentsFirst(List<Place> places) {
        return places.stream()
                .map(Place::table)
                .distinct()
                .sorted(Comparator.comparing(
                        table -> constraints.withParents(List.of(table)).size()))
                .toList();
    }

    private boolean change(int table) {
        List<List<Datum>> rows = database.rows(table);
        boolean named = palette.chance(0.7);
        List<Place> read = Place.all(stock.schema(), table).stream()
                .filter(place -> named
                        ? stock.vocabulary().mentions(place.in(stock.schema()).name())
                        : stock.family(place).read())
                .toList();
        if (read.isEmpty()) {
            return false;
        }
        Place place = palette.any(read);
        int position = random.nextInt(rows.size());
        List<Datum> row = rows.get(position);
        for (Link link : constraints.links()) {
            boolean referenced = link.parent() == table && link.parentColumns().contains(place.column());
            if (referenced && database.rows(link.child()).stream().anyMatch(child -> link.joins(child, row))) {
                return false;
            }
        }
        Map<Integer, Datum> values = Filler.byColumn(row);
        values.put(place.column(), changed(place, row.get(place.column())));
        rows.remove(position);
        boolean changed = !row.get(place.column()).equals(values.get(place.column())) && filler.add(table, values);
        if (!changed) {
            rows.add(position, row);
        }
        return changed;
    }

    private Datum changed(Place place, Datum value) {
        if (palette.chance(0.2) && stock.admits(place, Datum.NULL)) {
            return Datum.NULL;
        }
        if (value instanceof Datum.Decimal && palette.chance(0.25)) {
            return Arithmetic.apply("+", value, Datum.of(random.nextBoolean() ? 1 : -1), false);
        }
        SqlType type = place.in(stock.schema()).type();
        if (Durations.suit(type)
                && !value.isNull()
                && palette.chance(stock.durations().areNamed() ? 0.6 : 0.3)) {
            Datum moved = Durations.shifted(
                    palette.any(stock.valuesLike(type, database)),
                    stock.durations().any(random),
                    random.nextBoolean() ? 1 : -1);
            return Durations.blurred(moved, type, random);
        }
        return random.nextBoolean() ? palette.draw(place) : palette.drawWidely(place, 0);
    }
}
