package org.querymark.dataset;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Rows;

/** Tells the differences that a reader cannot see, as they lie in spaces at the ends of values. */
public final class EndSpaces {
    private EndSpaces() {}

    public static boolean explain(Difference difference) {
        return difference.kind() == Difference.Kind.ROWS && explain(difference.expected(), difference.actual());
    }

    /** Whether the rows differ, and would not without those spaces. */
    public static boolean explain(Rows expected, @Nullable Rows actual) {
        return actual != null
                && !bag(actual, value -> value).equals(bag(expected, value -> value))
                && bag(actual, String::stripTrailing).equals(bag(expected, String::stripTrailing));
    }

    private static Map<List<Optional<String>>, Long> bag(Rows rows, UnaryOperator<String> shown) {
        return rows.values().stream()
                .map(row -> row.stream()
                        .map(value -> Optional.ofNullable(value).map(shown))
                        .toList())
                .collect(Collectors.groupingBy(row -> row, Collectors.counting()));
    }
}
