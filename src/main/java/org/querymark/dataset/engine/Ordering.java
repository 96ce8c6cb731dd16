package org.querymark.dataset.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.SortKey;
import org.querymark.schema.SqlType;

/** Simulates ORDER BY and LIMIT, and notes where rows tie. */
final class Ordering {
    /** A row with the values that it is sorted by. */
    record Entry(List<Datum> row, List<Datum> keys) {}

    private final List<SortKey> keys;
    private final Execution.Scalar count;
    private final Execution.Scalar offset;
    private final boolean withTies;
    private final boolean limited;
    private final int probe;
    private final int sizeProbe;

    Ordering(List<SortKey> keys, @Nullable Limit limit, QueryCompiler queries) {
        ScalarCompiler scalars = new ScalarCompiler(queries, null);
        this.keys = keys;
        this.count =
                scalars.compile(limit == null || limit.count() == null ? Literal.NULL : limit.count(), SqlType.BIGINT);
        this.offset = scalars.compile(
                limit == null || limit.offset() == null ? Literal.NULL : limit.offset(), SqlType.BIGINT);
        this.withTies = limit != null && limit.withTies();
        this.limited = limit != null;
        this.probe = queries.slot();
        this.sizeProbe = queries.slot();
    }

    static Comparator<List<Datum>> comparator(List<SortKey> keys) {
        return (first, second) -> {
            for (int i = 0; i < keys.size(); i++) {
                int order = first.get(i).compareTo(second.get(i));
                if (order != 0) {
                    boolean byNull = first.get(i).isNull() || second.get(i).isNull();
                    return (byNull ? keys.get(i).nullsFirst() : keys.get(i).descending())
                            ? -Integer.signum(order)
                            : order;
                }
            }
            return 0;
        };
    }

    List<Entry> sorted(List<Entry> entries) {
        if (keys.isEmpty()) {
            return entries;
        }
        List<Entry> sorted = new ArrayList<>(entries);
        sorted.sort(Comparator.comparing(Entry::keys, comparator(keys)));
        return sorted;
    }

    /** The rows, sorted and cut. Their ranks are left in the run. */
    List<List<Datum>> finish(Execution run, List<Entry> entries) {
        List<Entry> sorted = sorted(entries);
        int from = bound(offset.of(run), 0, sorted.size());
        int to = from + bound(count.of(run), sorted.size() - from, sorted.size() - from);
        while (withTies && to > from && to < sorted.size() && ties(sorted, to - 1, to)) {
            to++;
        }
        boolean cuts = to > from && (cutsTie(sorted, from) || cutsTie(sorted, to));
        if (cuts) {
            sorted = run.breakingTies(sorted, Entry::keys);
        }
        List<List<Datum>> rows = new ArrayList<>(to - from);
        List<Integer> ranks = new ArrayList<>();
        for (int i = from; i < to; i++) {
            rows.add(sorted.get(i).row());
            if (!keys.isEmpty()) {
                ranks.add(i > from && ties(sorted, i - 1, i) ? ranks.get(i - from - 1) : Integer.valueOf(i - from));
                observeDecidingKey(run, sorted, i);
            }
        }
        run.ranks = ranks;
        run.cutsTie = cuts && !keys.isEmpty();
        if (limited) {
            // Shows the way to more rows than the limit keeps.
            run.observe(sizeProbe, sorted.size());
        }
        return rows;
    }

    /** A later sort key shows only where all before it tie, so databases that get that far are worth keeping. */
    private void observeDecidingKey(Execution run, List<Entry> sorted, int position) {
        for (int key = 0; position > 0 && key < keys.size(); key++) {
            Datum value = sorted.get(position).keys().get(key);
            Datum previous = sorted.get(position - 1).keys().get(key);
            if (!value.equals(previous)) {
                run.observe(probe, 2 * key + (value.isNull() || previous.isNull() ? 1 : 0));
                return;
            }
        }
    }

    private static int bound(Datum value, int ifNull, int most) {
        if (value.isNull()) {
            return ifNull;
        }
        if (value.number().signum() < 0) {
            throw SimulationStop.error();
        }
        return value.number().min(BigDecimal.valueOf(most)).intValue();
    }

    private static boolean ties(List<Entry> sorted, int first, int second) {
        return sorted.get(first).keys().equals(sorted.get(second).keys());
    }

    private static boolean cutsTie(List<Entry> sorted, int cut) {
        return cut > 0 && cut < sorted.size() && ties(sorted, cut - 1, cut);
    }
}
