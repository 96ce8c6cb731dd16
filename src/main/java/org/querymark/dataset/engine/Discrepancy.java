package org.querymark.dataset.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.CompareOptions;

/** How far a simulated result is from a model answer's. It falls with each mistake that is fixed, not only with the last. */
public final class Discrepancy {
    /** One each for any difference, for the rows and for the values. */
    static final double GREATEST = 3;

    private Discrepancy() {}

    /** From 0, for no difference that counts, to {@link #GREATEST}. */
    public static double of(SimulatedResult model, SimulatedResult answer, CompareOptions options) {
        if (!model.isEvidence()) {
            return 0;
        } else if (answer.stop() != null) {
            return GREATEST;
        } else if (Agreement.of(model, answer, options) == Agreement.SAME) {
            return 0;
        }
        List<List<String>> expected = rowsOf(model);
        List<List<String>> actual = rowsOf(answer);
        return 1 + unmatched(expected, actual) + unmatched(valuesOf(expected), valuesOf(actual));
    }

    /** Each row with its values sorted, so that the order of columns has no part. */
    private static List<List<String>> rowsOf(SimulatedResult result) {
        List<List<String>> rows = new ArrayList<>();
        for (List<@Nullable String> row : result.table().keys()) {
            List<String> values = new ArrayList<>();
            row.forEach(value -> values.add(Objects.requireNonNullElse(value, "\0")));
            Collections.sort(values);
            rows.add(values);
        }
        return rows;
    }

    private static List<String> valuesOf(List<List<String>> rows) {
        return rows.stream().flatMap(List::stream).toList();
    }

    /** The share of the items of two bags that have no partner in the other. */
    private static <T> double unmatched(List<T> first, List<T> second) {
        Map<T, Integer> balance = new HashMap<>();
        first.forEach(item -> balance.merge(item, 1, Integer::sum));
        second.forEach(item -> balance.merge(item, -1, Integer::sum));
        int alone = balance.values().stream().mapToInt(Math::abs).sum();
        return alone == 0 ? 0 : (double) alone / (first.size() + second.size());
    }
}
