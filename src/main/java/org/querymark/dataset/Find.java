package org.querymark.dataset;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Rows;

/** A difference on a draft that PostgreSQL has confirmed. */
record Find(Draft draft, Difference difference) {
    /** Whether the two results differ in nothing but spaces at the ends of values. */
    boolean isOfEndSpaces() {
        Rows actual = difference.actual();
        return difference.kind() == Difference.Kind.ROWS
                && actual != null
                && trimmed(actual).equals(trimmed(difference.expected()));
    }

    private static Map<List<Optional<String>>, Long> trimmed(Rows rows) {
        return rows.values().stream()
                .map(row -> row.stream()
                        .map(value -> Optional.ofNullable(value).map(String::stripTrailing))
                        .toList())
                .collect(Collectors.groupingBy(row -> row, Collectors.counting()));
    }
}
