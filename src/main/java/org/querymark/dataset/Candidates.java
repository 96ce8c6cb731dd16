package org.querymark.dataset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A seeded supply of valid databases for some queries: new ones, and variations of those that the caller
 * found promising.
 */
final class Candidates {
    private static final int TAME_AT_FIRST = 20;
    private static final int MAX_ROWS = 18;
    private static final int WITHOUT_TABLES = 4;

    private final Stock stock;
    private final Constraints constraints;
    private final Draft donors;
    private final Random random;
    private final List<Integer> counts;
    private final List<Draft> promising = new ArrayList<>();
    private final int maxRows;
    private final boolean readsTables;
    private int made;

    Candidates(Stock stock, Draft donors, long seed) {
        this.stock = stock;
        this.constraints = stock.constraints();
        this.donors = donors;
        this.readsTables = !stock.vocabulary().tables().isEmpty();
        this.random = new Random(seed);
        this.counts = stock.vocabulary().counts();
        this.maxRows =
                MAX_ROWS + 2 * stock.tables().size() + 2 * counts.stream().reduce(0, Math::max);
    }

    /** Whether the database is small enough to vary. */
    boolean canVary(Draft database) {
        return database.rowCount() <= 2 * maxRows;
    }

    /** Makes later candidates vary this database. */
    void keep(Draft database) {
        promising.add(database);
    }

    /** Queries that name no table get only a few candidates, in case a function reads one. */
    boolean hasNext() {
        return readsTables || made < WITHOUT_TABLES;
    }

    Draft next() {
        made++;
        if (stock.named().isEmpty()) {
            return new Draft(stock.schema());
        }
        if (made > TAME_AT_FIRST && !promising.isEmpty() && random.nextInt(5) < 3) {
            // The latest finds got furthest.
            int from = random.nextBoolean() ? 0 : Math.max(0, promising.size() - 4);
            return varied(promising.get(from + random.nextInt(promising.size() - from)));
        }
        return !counts.isEmpty() && random.nextInt(6) == 0 ? crowded() : fresh();
    }

    private Palette palette(int keyBreadth) {
        return new Palette(stock, random, made <= TAME_AT_FIRST || random.nextInt(4) == 0, keyBreadth);
    }

    private Draft fresh() {
        Draft database = new Draft(stock.schema());
        Palette palette = palette(1);
        Filler filler = new Filler(stock, palette, database, donors, palette.any(List.of(0.05, 0.2, 0.5)));
        int most = palette.any(
                stock.vocabulary().mentions("recursive") ? List.of(2, 4, 6, 9, 12) : List.of(1, 2, 3, 3, 4, 4, 6));
        double donorRate = palette.chance(0.15) ? 0.7 : 0;
        double emptyRate = palette.any(List.of(0.0, 0.0, 0.15, 0.4));
        for (int table : shuffled(stock.named())) {
            int wanted = palette.chance(emptyRate) ? 0 : most - random.nextInt(most / 2 + 1);
            for (int rows = database.rows(table).size(); rows < wanted; rows++) {
                boolean borrows = !donors.rows(table).isEmpty() && palette.chance(donorRate);
                filler.add(table, borrows ? byColumn(palette.any(donors.rows(table))) : Map.of());
            }
        }
        return database;
    }

    /** About as many rows as a number in the queries: in one group or in a group each. */
    private Draft crowded() {
        Draft database = new Draft(stock.schema());
        int count = aboutACount();
        boolean apart = random.nextBoolean();
        Palette palette = palette(apart ? count * 3 : 1);
        Filler filler = new Filler(stock, palette, database, donors, apart ? 0.9 : 0.05);
        for (int table : shuffled(stock.named())) {
            boolean isParent = constraints.links().stream()
                    .anyMatch(link -> link.parent() == table
                            && link.child() != table
                            && stock.named().contains(link.child()));
            int wanted = palette.chance(isParent ? 0.2 : 0.8) ? count + (apart ? random.nextInt(count) : 0) : 1;
            for (int rows = database.rows(table).size(); rows < wanted; rows++) {
                filler.add(table, Map.of());
            }
        }
        return database;
    }

    private int aboutACount() {
        return counts.get(random.nextInt(counts.size())) + random.nextInt(3);
    }

    private List<Integer> shuffled(List<Integer> tables) {
        List<Integer> order = new ArrayList<>(tables);
        Collections.shuffle(order, random);
        return order;
    }

    private Draft varied(Draft original) {
        Draft database = original.copy();
        Palette palette = palette(1);
        palette.adopt(database);
        Filler filler = new Filler(stock, palette, database, donors, 0.2);
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            int table = palette.any(stock.named());
            List<List<Datum>> rows = database.rows(table);
            int choice =
                    rows.isEmpty() ? 0 : database.rowCount() > maxRows ? 4 + random.nextInt(6) : random.nextInt(10);
            switch (choice) {
                case 0 -> filler.add(table, Map.of());
                case 1, 2 ->
                    addAlike(
                            filler,
                            palette,
                            table,
                            palette.any(rows),
                            counts.isEmpty() || palette.chance(0.8) ? 1 : aboutACount() - 1);
                case 3 -> addTwin(database, palette, table);
                case 4 -> {
                    rows.remove(random.nextInt(rows.size()));
                    constraints.removeOrphans(database);
                }
                default -> change(database, filler, palette, table);
            }
        }
        return database;
    }

    /** Rows that differ from {@code row} in little more than the keys demand. */
    private void addAlike(Filler filler, Palette palette, int table, List<Datum> row, int copies) {
        Map<Integer, Datum> kept = byColumn(row);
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
    private void addTwin(Draft database, Palette palette, int table) {
        if (constraints.keys(table).isEmpty()) {
            return;
        }
        Place place = new Place(table, palette.any(palette.any(constraints.keys(table))));
        Datum original = palette.any(database.rows(table)).get(place.column());
        Datum twin = palette.drawWidely(place, 0);
        Draft before = database.copy();
        Filler filler = new Filler(stock, palette, database, donors, 0.2);
        List<Place> members = stock.family(place).members();
        for (int each : parentsFirst(members)) {
            for (List<Datum> row : before.rows(each)) {
                Map<Integer, Datum> copy = byColumn(row);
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

    private void change(Draft database, Filler filler, Palette palette, int table) {
        List<List<Datum>> rows = database.rows(table);
        List<Place> read = Place.all(stock.schema(), table).stream()
                .filter(place -> stock.family(place).read())
                .toList();
        if (read.isEmpty()) {
            return;
        }
        Place place = palette.any(read);
        int position = random.nextInt(rows.size());
        List<Datum> row = rows.get(position);
        for (Link link : constraints.links()) {
            boolean referenced = link.parent() == table && link.parentColumns().contains(place.column());
            if (referenced && database.rows(link.child()).stream().anyMatch(child -> link.joins(child, row))) {
                return;
            }
        }
        Map<Integer, Datum> values = byColumn(row);
        values.put(place.column(), changed(place, row.get(place.column()), palette));
        rows.remove(position);
        if (!filler.add(table, values)) {
            rows.add(position, row);
        }
    }

    private Datum changed(Place place, Datum value, Palette palette) {
        if (palette.chance(0.2) && stock.admits(place, Datum.NULL)) {
            return Datum.NULL;
        }
        if (value instanceof Datum.Decimal && palette.chance(0.25)) {
            return Arithmetic.apply("+", value, Datum.of(random.nextBoolean() ? 1 : -1), false);
        }
        if (value instanceof Datum.Moment && palette.chance(0.3)) {
            return Arithmetic.apply(
                    random.nextBoolean() ? "+" : "-",
                    value,
                    palette.any(stock.vocabulary().periods()),
                    false);
        }
        return random.nextBoolean() ? palette.draw(place) : palette.drawWidely(place, 0);
    }

    private static Map<Integer, Datum> byColumn(List<Datum> row) {
        Map<Integer, Datum> values = new HashMap<>();
        for (int column = 0; column < row.size(); column++) {
            values.put(column, row.get(column));
        }
        return values;
    }
}
