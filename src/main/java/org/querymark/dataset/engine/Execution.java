package org.querymark.dataset.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.dataset.rows.SimulationStop;

/** The state of one simulated query on one database. */
final class Execution {

    /** Gives one value for the current rows. */
    interface Scalar {
        Datum of(Execution run);
    }

    /** Gives the rows of a query or a table. */
    interface Producer {
        List<List<Datum>> rows(Execution run);
    }

    /** A row of a block on its way out: the joined rows behind it (several for a group), and its window values. */
    record Item(List<List<List<Datum>>> members, Map<Integer, Datum> windows) {}

    final MemoryDatabase database;

    /** The current row of each source, by the number of its cursor. */
    final List<List<Datum>> current;

    /** The current item of each block, by the block's slot. */
    final Map<Integer, Item> items = new HashMap<>();

    /** Results of subqueries, by their slot and then by the values that they read from outside. */
    final Map<Integer, Map<List<Datum>, List<List<Datum>>>> remembered = new HashMap<>();

    /** The last round's rows of each recursive table, by its id. */
    final Map<Integer, List<List<Datum>>> working = new HashMap<>();

    /** For each row of the result that was sorted last, the position of the first row that it ties with. */
    List<Integer> ranks = List.of();

    /** Whether the LIMIT or OFFSET of the result that was sorted last parted rows that tie. */
    boolean cutsTie;

    /** Whether some step had to choose among tied rows. */
    boolean metTie;

    /** Whether a subquery that stands for a value had different rows to choose from. */
    boolean tookAnyRow;

    private final Consumer<List<?>> tieBreaker;

    private final @Nullable Coverage coverage;
    private final int maxSteps;
    private int steps;

    /** {@code tieBreaker} rearranges each run of tied rows, wherever their order could show. */
    Execution(
            MemoryDatabase database,
            int cursors,
            int maxSteps,
            @Nullable Coverage coverage,
            Consumer<List<?>> tieBreaker) {
        this.tieBreaker = tieBreaker;
        this.database = database;
        this.current = new ArrayList<>(Collections.nCopies(cursors, List.of()));
        this.maxSteps = maxSteps;
        this.coverage = coverage;
    }

    void step() {
        if (++steps > maxSteps) {
            throw SimulationStop.tooLong();
        }
    }

    int steps() {
        return steps;
    }

    /** The sorted rows, with those of equal keys in the order that this run gives them. */
    <T> List<T> breakingTies(List<T> sorted, Function<T, List<Datum>> keys) {
        List<T> ordered = new ArrayList<>(sorted);
        for (int start = 0, end = 0; start < ordered.size(); start = end) {
            while (end < ordered.size() && keys.apply(ordered.get(end)).equals(keys.apply(ordered.get(start)))) {
                end++;
            }
            metTie |= end - start > 1;
            tieBreaker.accept(ordered.subList(start, end));
        }
        return ordered;
    }

    /** Whether coverage is recorded, so that {@link #observe} has an effect. */
    boolean isObserved() {
        return coverage != null;
    }

    void observe(int probe, int observation) {
        if (coverage != null) {
            coverage.observe(probe, observation);
        }
    }

    List<Datum> values(List<Scalar> scalars) {
        if (scalars.isEmpty()) {
            return List.of();
        }
        List<Datum> values = new ArrayList<>(scalars.size());
        for (int i = 0; i < scalars.size(); i++) {
            values.add(scalars.get(i).of(this));
        }
        return values;
    }

    boolean holds(List<Scalar> conditions) {
        for (int i = 0; i < conditions.size(); i++) {
            if (!conditions.get(i).of(this).isTrue()) {
                return false;
            }
        }
        return true;
    }
}
