package org.querymark.dataset.domain;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.constraint.Constraints;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.schema.Column;
import org.querymark.schema.SqlType;

/** For each column, ordinary values that its own constraints admit: from the sample data where there is any. */
public final class PlainValues {
    private static final int MAX_VALUES = 40;
    private static final int MIN_FROM_SAMPLE = 3;
    private static final int INVENTED = 12;

    private final Constraints constraints;
    private final MemoryDatabase sample;
    private final Map<ColumnId, List<Datum>> usual = new ConcurrentHashMap<>();
    private final Map<ColumnId, List<Datum>> bounds = new ConcurrentHashMap<>();

    public PlainValues(Constraints constraints, MemoryDatabase sample) {
        this.constraints = constraints;
        this.sample = sample;
    }

    /** Empty only if no value was found that the column's checks accept. */
    List<Datum> of(ColumnId columnId) {
        return usual.computeIfAbsent(columnId, this::gather);
    }

    /** The admitted values at and beside the constants of the table's checks. */
    List<Datum> atBounds(ColumnId columnId) {
        return bounds.computeIfAbsent(columnId, unused -> {
            Column column = columnId.in(constraints.schema());
            List<String> conditions = constraints.checks(columnId.table()).stream()
                    .filter(check -> check.columns().contains(columnId.column()))
                    .map(check -> check.check().condition())
                    .toList();
            List<Neighbours> all = new Vocabulary(constraints.schema(), conditions)
                    .constants(column.name()).stream()
                            .map(constant -> Neighbours.of(constant, column.type(), InventedValues.nth(column, 0)))
                            .toList();
            return admitted(
                    columnId,
                    Stream.concat(
                                    all.stream().map(Neighbours::hits),
                                    all.stream().map(Neighbours::near))
                            .flatMap(List::stream));
        });
    }

    private List<Datum> gather(ColumnId columnId) {
        Column column = columnId.in(constraints.schema());
        List<List<Datum>> rows = sample.rows(columnId.table());
        // Samples are often sorted, so their first rows would show too little of the range.
        int stride = Math.max(1, rows.size() / (MAX_VALUES * 2));
        Set<Datum> values = new LinkedHashSet<>(admitted(
                columnId,
                IntStream.iterate(0, i -> i < rows.size(), i -> i + stride)
                        .mapToObj(i -> rows.get(i).get(columnId.column()))));
        if (values.size() < MIN_FROM_SAMPLE) {
            int wanted = values.isEmpty() ? INVENTED : MIN_FROM_SAMPLE;
            values.addAll(admitted(
                    columnId, IntStream.range(0, wanted).mapToObj(number -> InventedValues.nth(column, number))));
        }
        if (values.size() < MIN_FROM_SAMPLE) {
            values.addAll(atBounds(columnId));
        }
        if (values.isEmpty() && column.type().kind() == SqlType.Kind.OTHER) {
            values.addAll(admitted(columnId, StructuredValues.records(List.of()).map(Datum.Text::new)));
        }
        if (values.isEmpty()) {
            Datum first = InventedValues.nth(column, 0);
            Stream<Datum> lengths = IntStream.rangeClosed(1, MAX_VALUES)
                    .mapToObj(length -> new Datum.Text("1234567890".repeat(4).substring(0, length)));
            values.addAll(admitted(
                    columnId, Stream.concat(InventedValues.odd(column.type(), first).stream(), lengths)));
        }
        return List.copyOf(values);
    }

    private List<Datum> admitted(ColumnId columnId, Stream<Datum> values) {
        return constraints
                .ofType(
                        values.distinct().filter(value -> !value.isNull()).toList(),
                        columnId.in(constraints.schema()).type())
                .stream()
                .filter(value -> constraints.admits(columnId, value))
                .limit(MAX_VALUES)
                .toList();
    }
}
