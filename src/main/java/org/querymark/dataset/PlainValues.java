package org.querymark.dataset;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.schema.Column;

/** For each column, ordinary values that its own constraints admit: from the sample data where there is any. */
final class PlainValues {
    private static final int MAX_VALUES = 40;
    private static final int MIN_FROM_SAMPLE = 3;
    private static final int INVENTED = 12;

    private final Constraints constraints;
    private final Draft sample;
    private final Map<Place, List<Datum>> usual = new ConcurrentHashMap<>();
    private final Map<Place, List<Datum>> bounds = new ConcurrentHashMap<>();

    PlainValues(Constraints constraints, Draft sample) {
        this.constraints = constraints;
        this.sample = sample;
    }

    /** Empty only if no value was found that the column's checks accept. */
    List<Datum> of(Place place) {
        return usual.computeIfAbsent(place, this::gather);
    }

    /** The admitted values at and beside the constants of the table's checks. */
    List<Datum> atBounds(Place place) {
        return bounds.computeIfAbsent(place, unused -> {
            Column column = place.in(constraints.schema());
            List<String> conditions = constraints.checks(place.table()).stream()
                    .filter(check -> check.columns().contains(place.column()))
                    .map(check -> check.check().condition())
                    .toList();
            List<Neighbours> all = new Vocabulary(constraints.schema(), conditions)
                    .constants(column.name()).stream()
                            .map(constant -> Neighbours.of(constant, column.type(), InventedValues.nth(column, 0)))
                            .toList();
            return admitted(
                    place,
                    Stream.concat(
                                    all.stream().map(Neighbours::hits),
                                    all.stream().map(Neighbours::near))
                            .flatMap(List::stream));
        });
    }

    private List<Datum> gather(Place place) {
        Column column = place.in(constraints.schema());
        List<List<Datum>> rows = sample.rows(place.table());
        // Samples are often sorted, so their first rows would show too little of the range.
        int stride = Math.max(1, rows.size() / (MAX_VALUES * 2));
        Set<Datum> values = new LinkedHashSet<>(admitted(
                place,
                IntStream.iterate(0, i -> i < rows.size(), i -> i + stride)
                        .mapToObj(i -> rows.get(i).get(place.column()))));
        if (values.size() < MIN_FROM_SAMPLE) {
            int wanted = values.isEmpty() ? INVENTED : MIN_FROM_SAMPLE;
            values.addAll(
                    admitted(place, IntStream.range(0, wanted).mapToObj(number -> InventedValues.nth(column, number))));
        }
        if (values.size() < MIN_FROM_SAMPLE) {
            values.addAll(atBounds(place));
        }
        if (values.isEmpty()) {
            Datum first = InventedValues.nth(column, 0);
            Stream<Datum> lengths = IntStream.rangeClosed(1, MAX_VALUES)
                    .mapToObj(length -> new Datum.Text("1234567890".repeat(4).substring(0, length)));
            values.addAll(admitted(place, Stream.concat(InventedValues.odd(column.type(), first).stream(), lengths)));
        }
        return List.copyOf(values);
    }

    private List<Datum> admitted(Place place, Stream<Datum> values) {
        return values.distinct()
                .filter(value -> !value.isNull() && constraints.admits(place, value))
                .limit(MAX_VALUES)
                .toList();
    }
}
