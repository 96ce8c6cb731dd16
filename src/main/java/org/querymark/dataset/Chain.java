package org.querymark.dataset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.schema.Column;

/** One long path along an {@link Edge}. Only there does an answer fail that follows a fixed number of steps. */
final class Chain {
    private Chain() {}

    static void add(int table, Edge edge, int steps, Stock stock, Palette palette, Filler filler) {
        // Where one column is the table's key and the other refers to it, the one that may be NULL refers.
        boolean backwards = new Place(table, edge.from()).in(stock.schema()).nullable();
        Place own = new Place(table, backwards ? edge.to() : edge.from());
        int reference = backwards ? edge.from() : edge.to();
        List<Datum> stops = stops(own, steps + 1, stock, palette);
        for (int i = 0; i < stops.size(); i++) {
            filler.add(table, Map.of(own.column(), stops.get(i), reference, i == 0 ? Datum.NULL : stops.get(i - 1)));
        }
    }

    /** A constant of the queries, where the walk may start, stands at one end. */
    private static List<Datum> stops(Place place, int count, Stock stock, Palette palette) {
        Column column = place.in(stock.schema());
        List<Datum> hits = stock.family(place).hits();
        List<Datum> stops = new ArrayList<>(Stream.of(
                        hits.isEmpty() ? Stream.<Datum>empty() : Stream.of(palette.any(hits)),
                        stock.plain(place).stream(),
                        IntStream.range(0, count).mapToObj(number -> InventedValues.nth(column, number)))
                .flatMap(values -> values)
                .filter(value -> stock.admits(place, value))
                .distinct()
                .limit(count)
                .toList());
        if (palette.chance(0.5)) {
            Collections.reverse(stops);
        }
        return stops;
    }
}
