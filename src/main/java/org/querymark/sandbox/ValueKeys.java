package org.querymark.sandbox;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values of a result in forms that are equal just when the values count as the same. */
final class ValueKeys {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*+)(\\.\\d++)?(e[-+]?\\d{1,3})?");
    private static final MathContext NINE_DIGITS = new MathContext(9, RoundingMode.HALF_EVEN);

    private final Outcome.Result result;
    private final Map<Integer, List<@Nullable String>> known = new HashMap<>();

    ValueKeys(Outcome.Result result) {
        this.result = result;
    }

    /** A column's keys, for comparison with a column of the other family. */
    List<@Nullable String> column(int column, Outcome.Family other) {
        Outcome.Family own = result.families().get(column);
        boolean numeric = own == Outcome.Family.NUMBER || other == Outcome.Family.NUMBER;
        boolean padded = own == Outcome.Family.PADDED || other == Outcome.Family.PADDED;
        return known.computeIfAbsent(4 * column + (numeric ? 2 : 0) + (padded ? 1 : 0), key -> {
            List<@Nullable String> keys = new ArrayList<>(result.rows().values().size());
            for (List<@Nullable String> row : result.rows().values()) {
                String value = row.get(column);
                value = value != null && padded ? unpadded(value) : value;
                keys.add(value != null && numeric ? number(value) : value);
            }
            return keys;
        });
    }

    /** The rows as keys, for comparison with another result of the same query. */
    List<List<@Nullable String>> rows() {
        List<List<@Nullable String>> rows = new ArrayList<>();
        result.rows().values().forEach(row -> rows.add(new ArrayList<>()));
        for (int column = 0; column < result.families().size(); column++) {
            List<@Nullable String> keys = column(column, Outcome.Family.OTHER);
            for (int row = 0; row < keys.size(); row++) {
                rows.get(row).add(keys.get(row));
            }
        }
        return rows;
    }

    private static String unpadded(String value) {
        int end = value.length();
        while (end > 0 && value.charAt(end - 1) == ' ') {
            end--;
        }
        return value.substring(0, end);
    }

    private static String number(String text) {
        boolean digitsAlone = text.indexOf('.') < 0 && text.indexOf('e') < 0 && !text.equals("-0");
        if (digitsAlone || text.length() > 2000 || !NUMBER.matcher(text).matches()) {
            return text;
        }
        BigDecimal value = new BigDecimal(text).stripTrailingZeros();
        if (value.scale() > 0) {
            // By way of a double, so that a numeric and the float nearest to it round the same way at a half.
            double near = Double.parseDouble(text);
            value = (near != 0 && Double.isFinite(near) ? new BigDecimal(near) : value)
                    .round(NINE_DIGITS)
                    .stripTrailingZeros();
        }
        return value.toPlainString();
    }
}
