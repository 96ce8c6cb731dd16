package org.querymark.sandbox.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values of a result in forms that are equal just when the values count as the same. */
final class ValueKeys {
    private static final Pattern MIDNIGHT = Pattern.compile("(\\d{4,}-\\d\\d-\\d\\d) 00:00:00(\\+00)?");

    private final ResultTable table;
    private final Precision precision;
    private final Map<Integer, List<@Nullable String>> known = new HashMap<>();

    ValueKeys(ResultTable table, Precision precision) {
        this.table = table;
        this.precision = precision;
    }

    /** A column's keys, for comparison with a column of the other kind. */
    List<@Nullable String> column(int column, ResultTable.Kind other) {
        ResultTable.Kind own = table.kinds().get(column);
        boolean numeric = own == ResultTable.Kind.NUMBER || other == ResultTable.Kind.NUMBER;
        boolean padded = own == ResultTable.Kind.PADDED || other == ResultTable.Kind.PADDED;
        boolean dated = own == ResultTable.Kind.DATE || other == ResultTable.Kind.DATE;
        return known.computeIfAbsent(8 * column + (dated ? 4 : 0) + (numeric ? 2 : 0) + (padded ? 1 : 0), unused -> {
            List<@Nullable String> keys = new ArrayList<>(table.rows().size());
            for (List<@Nullable String> row : table.rows()) {
                String value = row.get(column);
                value = value != null && padded ? unpadded(value) : value;
                value = value != null && dated ? withoutMidnight(value) : value;
                keys.add(value != null && numeric ? precision.rounded(value) : value);
            }
            return keys;
        });
    }

    /** A column's keys, for comparison with one of {@code expected}. A number takes the key of one there that is close to it. */
    List<@Nullable String> columnBeside(int column, ValueKeys expected, int expectedColumn) {
        ResultTable.Kind own = table.kinds().get(column);
        ResultTable.Kind other = expected.table.kinds().get(expectedColumn);
        List<@Nullable String> keys = column(column, other);
        if (own != ResultTable.Kind.NUMBER
                || other != ResultTable.Kind.NUMBER
                || !(hasFractions(column) || expected.hasFractions(expectedColumn))) {
            return keys;
        }
        Set<@Nullable String> wanted = new HashSet<>(expected.column(expectedColumn, own));
        NavigableMap<Double, String> numbers = expected.numbers(expectedColumn);
        List<@Nullable String> moved = new ArrayList<>(keys);
        for (int row = 0; row < keys.size(); row++) {
            String text = table.rows().get(row).get(column);
            if (text != null && !wanted.contains(keys.get(row)) && Precision.isNumber(text)) {
                double number = Double.parseDouble(text);
                for (Map.Entry<Double, String> near :
                        Arrays.asList(numbers.floorEntry(number), numbers.ceilingEntry(number))) {
                    if (near != null && precision.areClose(number, near.getKey())) {
                        moved.set(row, near.getValue());
                    }
                }
            }
        }
        return moved;
    }

    private boolean hasFractions(int column) {
        for (List<@Nullable String> row : table.rows()) {
            String value = row.get(column);
            if (value != null && (value.indexOf('.') >= 0 || value.indexOf('e') >= 0)) {
                return true;
            }
        }
        return false;
    }

    /** The column's numbers, each with its key. */
    private NavigableMap<Double, String> numbers(int column) {
        NavigableMap<Double, String> numbers = new TreeMap<>();
        List<@Nullable String> keys = column(column, ResultTable.Kind.NUMBER);
        for (int row = 0; row < keys.size(); row++) {
            String value = table.rows().get(row).get(column);
            if (value != null && Precision.isNumber(value)) {
                numbers.put(Double.valueOf(value), String.valueOf(keys.get(row)));
            }
        }
        return numbers;
    }

    /** The rows as keys, for comparison with each other or with another result of the same query. */
    List<List<@Nullable String>> rows() {
        List<List<@Nullable String>> rows = new ArrayList<>();
        table.rows().forEach(row -> rows.add(new ArrayList<>()));
        for (int column = 0; column < table.width(); column++) {
            List<@Nullable String> keys = column(column, ResultTable.Kind.OTHER);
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

    private static String withoutMidnight(String value) {
        return value.endsWith("00") && MIDNIGHT.matcher(value).matches()
                ? value.substring(0, value.indexOf(' '))
                : value;
    }
}
