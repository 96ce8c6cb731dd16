package org.querymark.dataset;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A seeded supply of valid databases for some queries: new ones, variations of those that the caller
 * found promising, and {@link Witnesses} with their near misses.
 */
final class Candidates {
    private static final int TAME_AT_FIRST = 20;
    private static final int MAX_ROWS = 18;
    private static final int WITHOUT_TABLES = 4;
    private static final int LONGEST_CHAIN = 24;

    private final Stock stock;
    private final Constraints constraints;
    private final Draft donors;
    private final @Nullable Witnesses witnesses;
    private final Random random;
    private final List<Integer> counts;
    private final List<Integer> walked;
    private final List<Draft> promising = new ArrayList<>();
    private final Queue<Draft> newWitnesses = new ArrayDeque<>();
    private final int maxRows;
    private final boolean readsTables;
    private int made;

    /** {@code witnesses} is null if the model answer cannot be simulated. */
    Candidates(Stock stock, Draft donors, @Nullable Witnesses witnesses, long seed) {
        this.witnesses = witnesses;
        this.stock = stock;
        this.constraints = stock.constraints();
        this.donors = donors;
        this.readsTables = !stock.vocabulary().tables().isEmpty();
        this.random = new Random(seed);
        this.counts = stock.vocabulary().counts();
        this.walked = stock.named().stream()
                .filter(table -> stock.edge(table).isPresent())
                .toList();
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
        if (!newWitnesses.isEmpty()) {
            return newWitnesses.remove();
        }
        if (witnesses != null && !witnesses.found().isEmpty() && random.nextInt(4) == 0) {
            return nearMiss(
                    witnesses.found().get(random.nextInt(witnesses.found().size())));
        }
        Draft candidate = variedOrNew();
        if (witnesses != null) {
            newWitnesses.addAll(witnesses.within(candidate));
        }
        return candidate;
    }

    /** The witnesses so far, each with one telling value changed, in every way. Chance comes upon only some of these. */
    Stream<Draft> allNearMisses() {
        return witnesses == null ? Stream.empty() : witnesses.nearMisses(stock);
    }

    /** See {@link Witnesses#retimed}. */
    List<Draft> retimedWitnesses() {
        return witnesses == null ? List.of() : witnesses.retimed(stock).toList();
    }

    private Draft variedOrNew() {
        if (made > TAME_AT_FIRST && !promising.isEmpty() && random.nextInt(5) < 3) {
            // The latest finds got furthest.
            int from = random.nextBoolean() ? 0 : Math.max(0, promising.size() - 4);
            return varied(promising.get(from + random.nextInt(promising.size() - from)));
        }
        if (!walked.isEmpty() && random.nextInt(8) == 0) {
            return chained(walked.get(random.nextInt(walked.size())));
        }
        return !counts.isEmpty() && random.nextInt(6) == 0 ? crowded() : fresh();
    }

    private Draft chained(int table) {
        Draft database = new Draft(stock.schema());
        Palette palette = palette(1);
        int steps = counts.isEmpty() || random.nextBoolean() ? 3 + random.nextInt(6) : aboutACount();
        Filler filler = new Filler(stock, palette, database, donors, 0.05);
        Chain.add(table, stock.edge(table).orElseThrow(), Math.min(steps, LONGEST_CHAIN), stock, palette, filler);
        return database;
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
                filler.add(table, borrows ? Filler.byColumn(palette.any(donors.rows(table))) : Map.of());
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
        Variation variation = new Variation(stock, palette(1), original, donors, random);
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            variation.changeAnything(
                    variation.result().rowCount() <= maxRows,
                    counts.isEmpty() || random.nextInt(5) > 0 ? 1 : aboutACount() - 1);
        }
        return variation.result();
    }

    private Draft nearMiss(Draft witness) {
        Variation variation = new Variation(stock, palette(1), witness, donors, random);
        variation.changeOneValue();
        return variation.result();
    }
}
