package org.querymark.dataset.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.domain.Hierarchy;
import org.querymark.dataset.domain.InventedValues;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.schema.Column;

/** One long path along an {@link Hierarchy}. Only there does an answer fail that follows a fixed number of steps. */
final class Chain {
    private Chain() {}

    static void add(
            int table, Hierarchy hierarchy, int steps, Domains domains, ValuePicker picker, RowInserter inserter) {
        // Where one column is the table's key and the other refers to it, the one that may be NULL refers.
        boolean backwards =
                new ColumnId(table, hierarchy.from()).in(domains.schema()).nullable();
        ColumnId own = new ColumnId(table, backwards ? hierarchy.to() : hierarchy.from());
        int reference = backwards ? hierarchy.from() : hierarchy.to();
        List<Datum> stops = stops(own, steps + 1, domains, picker);
        for (int i = 0; i < stops.size(); i++) {
            inserter.add(table, Map.of(own.column(), stops.get(i), reference, i == 0 ? Datum.NULL : stops.get(i - 1)));
        }
    }

    /** A constant of the queries, where the walk may start, stands at one end. */
    private static List<Datum> stops(ColumnId columnId, int count, Domains domains, ValuePicker picker) {
        Column column = columnId.in(domains.schema());
        List<Datum> hits = domains.group(columnId).hits();
        List<Datum> stops = new ArrayList<>(Stream.of(
                        hits.isEmpty() ? Stream.<Datum>empty() : Stream.of(picker.any(hits)),
                        domains.plain(columnId).stream(),
                        IntStream.range(0, count).mapToObj(number -> InventedValues.nth(column, number)))
                .flatMap(values -> values)
                .filter(value -> domains.admits(columnId, value))
                .distinct()
                .limit(count)
                .toList());
        if (picker.chance(0.5)) {
            Collections.reverse(stops);
        }
        return stops;
    }
}
