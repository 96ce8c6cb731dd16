package org.querymark.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** Measurements of one thing. */
final class Series {
    private final List<Double> values = new ArrayList<>();

    void add(double value) {
        values.add(value);
    }

    /** Does the work, and adds the milliseconds that it took. */
    <T> T time(Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        add((System.nanoTime() - start) / 1e6);
        return result;
    }

    double latest() {
        return values.get(values.size() - 1);
    }

    /** The least value that this share of the values does not exceed, in per cent. */
    double percentile(int percent) {
        List<Double> sorted = values.stream().sorted().toList();
        return sorted.get(Math.max(0, (percent * sorted.size() + 99) / 100 - 1));
    }

    double sum() {
        return values.stream().mapToDouble(Double::doubleValue).sum();
    }

    double median() {
        return percentile(50);
    }

    /** The median, the given higher percentiles and the worst value, in a unit. */
    String summary(String unit, int... percents) {
        if (values.isEmpty()) {
            return "nothing to measure";
        }
        StringJoiner parts = new StringJoiner(", ", "", " (" + values.size() + " measured)");
        parts.add("median " + number(median()) + " " + unit);
        for (int percent : percents) {
            parts.add(percent + "th percentile " + number(percentile(percent)));
        }
        return parts.add("worst " + number(percentile(100))).toString();
    }

    private static String number(double value) {
        return String.format(
                Locale.ROOT, value >= 100 || value == Math.rint(value) ? "%.0f" : value >= 10 ? "%.1f" : "%.2f", value);
    }
}
