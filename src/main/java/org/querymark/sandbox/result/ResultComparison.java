package org.querymark.sandbox.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Rows;

/** Compares two results: seeks an order of the answer's columns under which its rows are the expected ones. */
public final class ResultComparison {
    /** Bounds the search for a pairing of columns, which only contrived results can make long. */
    private static final int MAX_STEPS = 50_000;

    private static final long MAX_CELLS_TO_PAIR = 5_000_000;

    private final ResultTable expected;
    private final ResultTable actual;
    private final CompareOptions options;
    private final ValueKeys expectedKeys;
    private final ValueKeys actualKeys;
    private final int width;

    /** The positions of the rows that count: all, or the first of each if repeats are ignored. */
    private final int[] expectedRows;

    private final int[] actualRows;
    private int steps;

    /** For each row of either result, a number that it shares with the rows that are alike in the columns paired so far. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Classes(int[] ofExpected, int[] ofActual, int count) {
        /** How many rows can be matched one to one. */
        int overlap() {
            int[] spare = new int[count];
            for (int number : ofExpected) {
                spare[number]++;
            }
            int matched = 0;
            for (int number : ofActual) {
                matched += spare[number]-- > 0 ? 1 : 0;
            }
            return matched;
        }
    }

    public ResultComparison(ResultTable expected, ResultTable actual, CompareOptions options) {
        this.expected = expected;
        this.actual = actual;
        this.options = options;
        Precision precision =
                new Precision(expected.singlePrecision() || actual.singlePrecision(), options.decimalPlaces());
        expectedKeys = new ValueKeys(expected, precision);
        actualKeys = new ValueKeys(actual, precision);
        width = expected.width();
        expectedRows = rowsThatCount(expected, expectedKeys);
        actualRows = rowsThatCount(actual, actualKeys);
    }

    private int[] rowsThatCount(ResultTable table, ValueKeys keys) {
        int[] all = upTo(table.rows().size());
        if (!options.ignoresRepeats()) {
            return all;
        }
        List<List<@Nullable String>> rows = keys.rows();
        Set<List<@Nullable String>> seen = new HashSet<>();
        return IntStream.of(all).filter(row -> seen.add(rows.get(row))).toArray();
    }

    private static int[] upTo(int count) {
        int[] numbers = new int[count];
        Arrays.setAll(numbers, i -> i);
        return numbers;
    }

    /**
     * For each expected column, the answer's column that stands for it; null if the results differ.
     *
     * @param tieEnds where each run of expected rows ends that may come in any order; empty if all rows may
     */
    public int @Nullable [] pairing(List<Integer> tieEnds) {
        int height = expectedRows.length;
        if (height != actualRows.length || (height > 0 && width != actual.width())) {
            return null;
        }
        int[] columns = upTo(actual.width());
        if (expected.rows().equals(actual.rows())) {
            return columns;
        }
        int[] runs = new int[height];
        for (int row = 0, run = 0; row < height && !options.ignoresRowOrder(); row++) {
            while (run + 1 < tieEnds.size() && tieEnds.get(run) <= expectedRows[row]) {
                run++;
            }
            runs[row] = run;
        }
        steps = 0;
        return extend(columns, 0, new Classes(runs, runs, Math.max(1, tieEnds.size()))) ? columns : null;
    }

    private boolean extend(int[] columns, int next, Classes classes) {
        if (next == width) {
            return true;
        }
        for (int choice = next; choice < (options.columnOrderCounts() ? next + 1 : width); choice++) {
            if (++steps > MAX_STEPS) {
                // Undecided, and nothing may be called different without evidence.
                return true;
            }
            if (!repeatsEarlierChoice(columns, next, choice)) {
                swap(columns, next, choice);
                Classes refined = refine(classes, next, columns[next]);
                if (refined.overlap() == expectedRows.length && extend(columns, next + 1, refined)) {
                    return true;
                }
                swap(columns, next, choice);
            }
        }
        return false;
    }

    private boolean repeatsEarlierChoice(int[] columns, int first, int choice) {
        for (int earlier = first; earlier < choice; earlier++) {
            if (actual.kinds().get(columns[earlier]) == actual.kinds().get(columns[choice])
                    && actualKeys
                            .column(columns[earlier], ResultTable.Kind.OTHER)
                            .equals(actualKeys.column(columns[choice], ResultTable.Kind.OTHER))) {
                return true;
            }
        }
        return false;
    }

    private static void swap(int[] columns, int one, int other) {
        int kept = columns[one];
        columns[one] = columns[other];
        columns[other] = kept;
    }

    private Classes refine(Classes classes, int expectedColumn, int actualColumn) {
        Map<@Nullable String, Integer> values = new HashMap<>();
        Map<Long, Integer> numbers = new HashMap<>();
        int[] ofExpected = renumber(
                classes.ofExpected(),
                expectedRows,
                expectedKeys.column(expectedColumn, actual.kinds().get(actualColumn)),
                values,
                numbers);
        int[] ofActual = renumber(
                classes.ofActual(),
                actualRows,
                actualKeys.columnBeside(actualColumn, expectedKeys, expectedColumn),
                values,
                numbers);
        return new Classes(ofExpected, ofActual, numbers.size());
    }

    private static int[] renumber(
            int[] earlier,
            int[] rows,
            List<@Nullable String> keys,
            Map<@Nullable String, Integer> values,
            Map<Long, Integer> numbers) {
        int[] later = new int[earlier.length];
        for (int i = 0; i < later.length; i++) {
            int value = values.computeIfAbsent(keys.get(rows[i]), unused -> values.size());
            later[i] = numbers.computeIfAbsent(earlier[i] * 1_000_000_007L + value, unused -> numbers.size());
        }
        return later;
    }

    /** The difference, given that there is one. The arguments are the two results with the names of their columns. */
    public Difference difference(Rows wanted, Rows given) {
        int[] asBags = pairing(List.of());
        if (asBags != null) {
            return new Difference(Difference.Kind.ORDER, wanted, rearranged(given, asBags), null, List.of(), List.of());
        }
        if (width != actual.width()) {
            return new Difference(
                    Difference.Kind.COLUMNS,
                    wanted,
                    given,
                    null,
                    IntStream.of(expectedRows).boxed().toList(),
                    IntStream.of(actualRows).boxed().toList());
        }
        int[] columns = closestPairing(wanted.columns(), given.columns());
        Classes classes = allAlike();
        for (int column = 0; column < width; column++) {
            classes = refine(classes, column, columns[column]);
        }
        return new Difference(
                Difference.Kind.ROWS,
                wanted,
                rearranged(given, columns),
                null,
                unmatched(expectedRows, classes.ofExpected(), classes.ofActual(), classes.count()),
                unmatched(actualRows, classes.ofActual(), classes.ofExpected(), classes.count()));
    }

    private Classes allAlike() {
        return new Classes(new int[expectedRows.length], new int[actualRows.length], 1);
    }

    /** Pairs the columns greedily: by the values that they share, then by name, then by type, then by place. */
    private int[] closestPairing(List<String> expectedNames, List<String> actualNames) {
        int[] columns = upTo(width);
        if (options.columnOrderCounts()
                || (long) width * width * (expectedRows.length + actualRows.length) > MAX_CELLS_TO_PAIR) {
            return columns;
        }
        record Pair(int expected, int actual, long fit) {}
        List<Pair> pairs = new ArrayList<>();
        for (int one = 0; one < width; one++) {
            for (int other = 0; other < width; other++) {
                long fit = 8L * refine(allAlike(), one, other).overlap()
                        + (expectedNames.get(one).equals(actualNames.get(other)) ? 4 : 0)
                        + (expected.kinds().get(one) == actual.kinds().get(other) ? 2 : 0)
                        + (one == other ? 1 : 0);
                pairs.add(new Pair(one, other, fit));
            }
        }
        pairs.sort(Comparator.comparingLong(Pair::fit).reversed());
        Arrays.fill(columns, -1);
        BitSet taken = new BitSet();
        for (Pair pair : pairs) {
            if (columns[pair.expected()] < 0 && !taken.get(pair.actual())) {
                columns[pair.expected()] = pair.actual();
                taken.set(pair.actual());
            }
        }
        return columns;
    }

    private static List<Integer> unmatched(int[] positions, int[] own, int[] others, int classCount) {
        int[] spare = new int[classCount];
        for (int number : others) {
            spare[number]++;
        }
        List<Integer> unmatched = new ArrayList<>();
        for (int i = 0; i < own.length; i++) {
            if (spare[own[i]]-- <= 0) {
                unmatched.add(positions[i]);
            }
        }
        return unmatched;
    }

    /** The rows with their columns in the order of a {@link #pairing}. */
    public static Rows rearranged(Rows rows, int[] columns) {
        List<List<@Nullable String>> values = new ArrayList<>();
        for (List<@Nullable String> row : rows.values()) {
            List<@Nullable String> moved = new ArrayList<>();
            for (int column : columns) {
                moved.add(row.get(column));
            }
            values.add(moved);
        }
        return new Rows(IntStream.of(columns).mapToObj(rows.columns()::get).toList(), values);
    }
}
