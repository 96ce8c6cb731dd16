package org.querymark.statement.table;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Rows;
import org.querymark.statement.run.Moments;

/** Compares what columns hold whose types are of one family, but may print their values differently. */
final class StoredValues {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?");

    private StoredValues() {}

    /** The rows with each value in a standard spelling. A moment that is near one of the model's is spelt as that. */
    static Rows alike(Rows rows, Rows model, Duration slack) {
        List<String> moments = model.values().stream()
                .flatMap(List::stream)
                .filter(Objects::nonNull)
                .map(StoredValues::standard)
                .filter(value -> Moments.of(value).isPresent())
                .toList();
        List<List<@Nullable String>> values = new ArrayList<>();
        for (List<@Nullable String> row : rows.values()) {
            List<@Nullable String> spelt = new ArrayList<>();
            for (String value : row) {
                spelt.add(
                        value == null
                                ? null
                                : moments.stream()
                                        .filter(other -> areNear(standard(value), other, slack))
                                        .findFirst()
                                        .orElse(standard(value)));
            }
            values.add(spelt);
        }
        return new Rows(rows.columns(), values);
    }

    private static String standard(String value) {
        String text = value.stripTrailing().replaceFirst("(:\\d\\d(\\.\\d+)?)\\+00$", "$1");
        return NUMBER.matcher(text).matches()
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    private static boolean areNear(String one, String other, Duration slack) {
        return Moments.of(one)
                .flatMap(first -> Moments.of(other)
                        .map(second -> Duration.between(first, second).abs()))
                .filter(apart -> apart.compareTo(slack) <= 0)
                .isPresent();
    }
}
