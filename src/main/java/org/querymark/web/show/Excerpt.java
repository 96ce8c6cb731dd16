package org.querymark.web.show;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Rows;

/** The rows of a table that a page shows. Of a long one, these are the first and the last few, and some that matter. */
public record Excerpt(List<Line> lines) {
    private static final int MAX_WHOLE = 12;
    private static final int FIRST = 4;
    private static final int LAST = 2;
    private static final int MAX_TELLING = 4;

    /** A row at its position from 0, after so many that are left out. */
    public record Line(int leftOut, int position, List<@Nullable String> cells, Change change) {}

    /** What statements did to a row, in a word, with the positions of the values that they changed. */
    public record Change(String word, List<Integer> cells) {
        static final Change NONE = new Change("", List.of());
    }

    static Excerpt whole(Rows rows) {
        return of(rows, IntStream.range(0, rows.values().size()));
    }

    /** The rows that matter are the flagged ones or, if there are none, those that differ from the other table's in the same place. */
    static Excerpt brief(Rows rows, List<Integer> flagged, @Nullable Rows other) {
        int size = rows.values().size();
        if (size <= MAX_WHOLE) {
            return whole(rows);
        }
        IntStream telling =
                !flagged.isEmpty() || other == null || other.values().size() != size
                        ? flagged.stream().mapToInt(Integer::intValue)
                        : IntStream.range(0, size)
                                .filter(row -> !rows.values()
                                        .get(row)
                                        .equals(other.values().get(row)));
        return of(
                rows,
                IntStream.concat(
                                IntStream.concat(IntStream.range(0, FIRST), IntStream.range(size - LAST, size)),
                                telling.limit(MAX_TELLING))
                        .distinct()
                        .sorted());
    }

    private static Excerpt of(Rows rows, IntStream positions) {
        List<Line> lines = new ArrayList<>();
        int next = 0;
        for (int position : positions.toArray()) {
            lines.add(new Line(position - next, position, rows.values().get(position), Change.NONE));
            next = position + 1;
        }
        return new Excerpt(lines);
    }
}
