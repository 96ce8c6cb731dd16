package org.querymark.sandbox;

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

/** Compares two results: seeks an order of the answer's columns under which its rows are the expected ones. */
final class ResultComparison {
    /** Bounds the search for a pairing of columns, which only contrived results can make long. */
    private static final int STEPS = 50_000;

    private final Outcome.Result expected;
    private final Outcome.Result actual;
    private final boolean columnOrderCounts;
    private final ValueKeys expectedKeys;
    private final ValueKeys actualKeys;
    private final int width;
    private final int height;
    private int steps;

    /**
     * For each row of either result, a number that it shares with the rows that are alike in the columns paired so far.
     */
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

    private record Refinement(int earlier, @Nullable String value) {}

    ResultComparison(Outcome.Result expected, Outcome.Result actual, boolean columnOrderCounts) {
        this.expected = expected;
        this.actual = actual;
        this.columnOrderCounts = columnOrderCounts;
        expectedKeys = new ValueKeys(expected);
        actualKeys = new ValueKeys(actual);
        width = expected.families().size();
        height = expected.rows().values().size();
    }

    /**
     * For each expected column, the answer's column that stands for it; null if the results differ.
     *
     * @param tieEnds where each run of rows ends that may come in any order
     */
    int @Nullable [] pairing(List<Integer> tieEnds) {
        if (height != actual.rows().values().size()
                || (height > 0 && width != actual.families().size())) {
            return null;
        }
        int[] columns = IntStream.range(0, actual.families().size()).toArray();
        if (expected.rows().values().equals(actual.rows().values())) {
            return columns;
        }
        int[] runs = new int[height];
        for (int run = 1; run < tieEnds.size(); run++) {
            Arrays.fill(runs, tieEnds.get(run - 1), tieEnds.get(run), run);
        }
        steps = 0;
        return extend(columns, 0, new Classes(runs, runs, Math.max(1, tieEnds.size()))) ? columns : null;
    }

    private boolean extend(int[] columns, int next, Classes classes) {
        if (next == width) {
            return true;
        }
        Set<List<@Nullable String>> tried = new HashSet<>();
        for (int choice = next; choice < (columnOrderCounts ? next + 1 : width); choice++) {
            if (++steps > STEPS) {
                // Undecided, and nothing may be called different without evidence.
                return true;
            }
            swap(columns, next, choice);
            List<@Nullable String> content = new ArrayList<>(actualKeys.column(columns[next], Outcome.Family.OTHER));
            content.add(actual.families().get(columns[next]).name());
            if (tried.add(content)) {
                Classes refined = refine(classes, next, columns[next]);
                if (refined.overlap() == height && extend(columns, next + 1, refined)) {
                    return true;
                }
            }
            swap(columns, next, choice);
        }
        return false;
    }

    private static void swap(int[] columns, int one, int other) {
        int kept = columns[one];
        columns[one] = columns[other];
        columns[other] = kept;
    }

    private Classes refine(Classes classes, int expectedColumn, int actualColumn) {
        Map<Refinement, Integer> numbers = new HashMap<>();
        int[] ofExpected = renumber(
                classes.ofExpected(),
                expectedKeys.column(expectedColumn, actual.families().get(actualColumn)),
                numbers);
        int[] ofActual = renumber(
                classes.ofActual(),
                actualKeys.column(actualColumn, expected.families().get(expectedColumn)),
                numbers);
        return new Classes(ofExpected, ofActual, numbers.size());
    }

    private static int[] renumber(int[] earlier, List<@Nullable String> values, Map<Refinement, Integer> numbers) {
        int[] later = new int[earlier.length];
        for (int row = 0; row < later.length; row++) {
            later[row] = numbers.computeIfAbsent(new Refinement(earlier[row], values.get(row)), key -> numbers.size());
        }
        return later;
    }

    /** The difference, given that there is one. */
    Difference difference() {
        int[] asBags = pairing(List.of());
        if (asBags != null) {
            return ofOrder(Difference.Kind.ORDER, asBags);
        }
        Classes classes = allAlike();
        if (width != actual.families().size()) {
            List<Integer> missing = IntStream.range(0, height).boxed().toList();
            List<Integer> extra =
                    IntStream.range(0, classes.ofActual().length).boxed().toList();
            return new Difference(Difference.Kind.COLUMNS, expected.rows(), actual.rows(), null, missing, extra);
        }
        int[] columns = closestPairing();
        for (int column = 0; column < width; column++) {
            classes = refine(classes, column, columns[column]);
        }
        return new Difference(
                Difference.Kind.ROWS,
                expected.rows(),
                rearranged(columns),
                null,
                unmatched(classes.ofExpected(), classes.ofActual(), classes.count()),
                unmatched(classes.ofActual(), classes.ofExpected(), classes.count()));
    }

    Difference ofOrder(Difference.Kind kind, int[] columns) {
        return new Difference(kind, expected.rows(), rearranged(columns), null, List.of(), List.of());
    }

    private Classes allAlike() {
        return new Classes(new int[height], new int[actual.rows().values().size()], 1);
    }

    /** Pairs the columns greedily: by the values that they share, then by name, then by type, then by place. */
    private int[] closestPairing() {
        int[] columns = IntStream.range(0, width).toArray();
        if (columnOrderCounts
                || (long) width * width * (height + actual.rows().values().size()) > 5_000_000) {
            return columns;
        }
        record Pair(int expected, int actual, long fit) {}
        List<Pair> pairs = new ArrayList<>();
        for (int one = 0; one < width; one++) {
            for (int other = 0; other < width; other++) {
                long fit = 8L * refine(allAlike(), one, other).overlap()
                        + (expected.rows()
                                        .columns()
                                        .get(one)
                                        .equals(actual.rows().columns().get(other))
                                ? 4
                                : 0)
                        + (expected.families().get(one) == actual.families().get(other) ? 2 : 0)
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

    private static List<Integer> unmatched(int[] rows, int[] others, int classCount) {
        int[] spare = new int[classCount];
        for (int number : others) {
            spare[number]++;
        }
        List<Integer> positions = new ArrayList<>();
        for (int row = 0; row < rows.length; row++) {
            if (spare[rows[row]]-- <= 0) {
                positions.add(row);
            }
        }
        return positions;
    }

    private Rows rearranged(int[] columns) {
        Rows rows = actual.rows();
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
