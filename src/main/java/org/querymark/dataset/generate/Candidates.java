package org.querymark.dataset.generate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.constraint.Constraints;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.support.Lists;

/**
 * A seeded supply of valid databases for some queries: new ones, variations of those that the caller
 * found promising, and {@link Witnesses} with their near misses.
 */
public final class Candidates {
    private static final int ORDINARY_AT_FIRST = 20;
    private static final int MAX_ROWS = 18;
    private static final int WITHOUT_TABLES = 4;
    private static final int MAX_CHAIN = 32;

    /** So many paths are longer than any bound in the queries; each may run the wrong way round. */
    private static final int LONG_CHAINS = 10;

    /** So many databases for each separator try to make different rows concatenate to one text. */
    private static final int COLLISIONS = 12;

    private final Domains domains;
    private final Constraints constraints;
    private final MemoryDatabase fallbackRows;
    private final @Nullable Witnesses witnesses;
    private final Random random;
    private final List<Integer> counts;
    private final List<Integer> walked;
    private final List<MemoryDatabase> promising = new ArrayList<>();
    private final Queue<MemoryDatabase> newWitnesses = new ArrayDeque<>();
    private final int maxRows;
    private final boolean readsTables;
    private int made;
    private int longChains;
    private int collisions;

    /** {@code witnesses} is null if the model answer cannot be simulated. No number above {@code maxCount} sets a size. */
    Candidates(Domains domains, MemoryDatabase fallbackRows, @Nullable Witnesses witnesses, int maxCount, long seed) {
        this.witnesses = witnesses;
        this.domains = domains;
        this.constraints = domains.constraints();
        this.fallbackRows = fallbackRows;
        this.readsTables = !domains.vocabulary().tables().isEmpty();
        this.random = new Random(seed);
        this.counts = Lists.filter(domains.vocabulary().counts(), count -> count <= maxCount);
        this.walked = domains.named().stream()
                .filter(table -> domains.hierarchy(table).isPresent())
                .toList();
        this.maxRows =
                MAX_ROWS + 2 * domains.tables().size() + 2 * counts.stream().reduce(0, Math::max);
    }

    /** Whether the database is small enough to vary. */
    public boolean canVary(MemoryDatabase database) {
        return database.rowCount() <= 2 * maxRows;
    }

    /** Makes later candidates vary this database. */
    public void keep(MemoryDatabase database) {
        promising.add(database);
    }

    /** Queries that name no table get only a few candidates, in case a function reads one. */
    public boolean hasNext() {
        return readsTables || made < WITHOUT_TABLES;
    }

    public MemoryDatabase next() {
        made++;
        if (domains.named().isEmpty()) {
            return new MemoryDatabase(domains.schema());
        }
        if (!newWitnesses.isEmpty()) {
            return newWitnesses.remove();
        }
        if (witnesses != null && !witnesses.found().isEmpty() && random.nextInt(4) == 0) {
            return nearMiss(
                    witnesses.found().get(random.nextInt(witnesses.found().size())));
        }
        MemoryDatabase candidate = variedOrNew();
        if (witnesses != null) {
            newWitnesses.addAll(witnesses.within(candidate));
        }
        return candidate;
    }

    /** The witnesses so far, each with one value changed so that the result changes. Random variation finds only some. */
    public Stream<MemoryDatabase> allNearMisses() {
        return witnesses == null ? Stream.empty() : witnesses.nearMisses(domains);
    }

    /** See {@link Witnesses#retimed}. */
    public List<MemoryDatabase> retimedWitnesses() {
        return witnesses == null ? List.of() : witnesses.retimed(domains).toList();
    }

    private MemoryDatabase variedOrNew() {
        if (!walked.isEmpty() && !counts.isEmpty() && made > ORDINARY_AT_FIRST && longChains++ < LONG_CHAINS) {
            return chained(counts.get(counts.size() - 1) + 2);
        }
        if (made > ORDINARY_AT_FIRST
                && collisions < COLLISIONS * domains.separators().size()) {
            return colliding(domains.separators().get(collisions++ / COLLISIONS));
        }
        if (made > ORDINARY_AT_FIRST && !promising.isEmpty() && random.nextInt(5) < 3) {
            // The latest finds got furthest.
            int from = random.nextBoolean() ? 0 : Math.max(0, promising.size() - 4);
            return varied(promising.get(from + random.nextInt(promising.size() - from)));
        }
        if (!walked.isEmpty() && random.nextInt(8) == 0) {
            return chained(counts.isEmpty() || random.nextBoolean() ? 3 + random.nextInt(6) : aboutACount());
        }
        return !counts.isEmpty() && random.nextInt(6) == 0 ? crowded() : fresh();
    }

    private MemoryDatabase chained(int steps) {
        int table = walked.get(random.nextInt(walked.size()));
        MemoryDatabase database = new MemoryDatabase(domains.schema());
        ValuePicker picker = picker(1);

        RowInserter inserter = new RowInserter(domains, picker, database, fallbackRows, 0.05);
        Chain.add(table, domains.hierarchy(table).orElseThrow(), Math.min(steps, MAX_CHAIN), domains, picker, inserter);
        return database;
    }

    private MemoryDatabase colliding(String separator) {
        MemoryDatabase database = new MemoryDatabase(domains.schema());
        ValuePicker picker = picker(4);
        picker.makeTextsCollide(separator);
        RowInserter inserter = new RowInserter(domains, picker, database, fallbackRows, 0.5);
        for (int table : domains.named()) {
            for (int rows = 3 + random.nextInt(4); rows > 0; rows--) {
                inserter.add(table, Map.of());
            }
        }
        return database;
    }

    private ValuePicker picker(int keyBreadth) {
        return new ValuePicker(domains, random, made <= ORDINARY_AT_FIRST || random.nextInt(4) == 0, keyBreadth);
    }

    private MemoryDatabase fresh() {
        MemoryDatabase database = new MemoryDatabase(domains.schema());
        ValuePicker picker = picker(1);
        RowInserter inserter =
                new RowInserter(domains, picker, database, fallbackRows, picker.any(List.of(0.05, 0.2, 0.5)));
        int most = picker.any(
                domains.vocabulary().mentions("recursive") ? List.of(2, 4, 6, 9, 12) : List.of(1, 2, 3, 3, 4, 4, 6));
        double fallbackRate = picker.chance(0.15) ? 0.7 : 0;
        double emptyRate = picker.any(List.of(0.0, 0.0, 0.15, 0.4));
        for (int table : shuffled(domains.named())) {
            int wanted = picker.chance(emptyRate) ? 0 : most - random.nextInt(most / 2 + 1);
            for (int rows = database.rows(table).size(); rows < wanted; rows++) {
                boolean borrows = !fallbackRows.rows(table).isEmpty() && picker.chance(fallbackRate);
                inserter.add(table, borrows ? RowInserter.byColumn(picker.any(fallbackRows.rows(table))) : Map.of());
            }
        }
        return database;
    }

    /** About as many rows as a number in the queries: in one group or in a group each. */
    private MemoryDatabase crowded() {
        MemoryDatabase database = new MemoryDatabase(domains.schema());
        int count = aboutACount();
        boolean apart = random.nextBoolean();
        ValuePicker picker = picker(apart ? count * 3 : 1);
        RowInserter inserter = new RowInserter(domains, picker, database, fallbackRows, apart ? 0.9 : 0.05);
        for (int table : shuffled(domains.named())) {
            boolean isParent = constraints.links().stream()
                    .anyMatch(link -> link.parent() == table
                            && link.child() != table
                            && domains.named().contains(link.child()));
            int wanted = picker.chance(isParent ? 0.2 : 0.8) ? count + (apart ? random.nextInt(count) : 0) : 1;
            for (int rows = database.rows(table).size(); rows < wanted; rows++) {
                inserter.add(table, Map.of());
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

    private MemoryDatabase varied(MemoryDatabase original) {
        Variation variation = new Variation(domains, picker(1), original, fallbackRows, random);
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            variation.changeAnything(
                    variation.result().rowCount() <= maxRows,
                    counts.isEmpty() || random.nextInt(5) > 0 ? 1 : aboutACount() - 1);
        }
        return variation.result();
    }

    private MemoryDatabase nearMiss(MemoryDatabase witness) {
        Variation variation = new Variation(domains, picker(1), witness, fallbackRows, random);
        variation.changeOneValue();
        return variation.result();
    }
}
