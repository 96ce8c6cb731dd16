package org.querymark.sandbox;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.result.ResultComparison;
import org.querymark.sandbox.result.ResultTable;
import org.querymark.sandbox.text.QueryText;
import org.querymark.schema.Schema;

/** What one model answer demands of an answer on one database. Immutable. */
public final class Expectation {
    /** Why a database says nothing of any answer. */
    public enum Gap {
        /** The model answer raised an error or broke a limit. */
        MODEL_FAILS,
        /** A LIMIT, OFFSET or DISTINCT ON of the model answer chooses among tied rows. */
        CUTS_A_TIE
    }

    private final Outcome outcome;
    private final @Nullable Gap gap;

    /** Where each run of rows ends within which any order is right. One run if order does not count. */
    private final List<Integer> tieEnds;

    private final boolean singlePrecision;
    private final Schema schema;

    Expectation(Outcome outcome, @Nullable Gap gap, List<Integer> tieEnds, boolean singlePrecision, Schema schema) {
        this.singlePrecision = singlePrecision;
        this.outcome = outcome;
        this.gap = gap;
        this.tieEnds = tieEnds;
        this.schema = schema;
    }

    /** What the model answer did. */
    public Outcome outcome() {
        return outcome;
    }

    public boolean isEvidence() {
        return gap == null;
    }

    public Optional<Gap> gap() {
        return Optional.ofNullable(gap);
    }

    /** Whether some order of the model answer's rows would be wrong here. */
    boolean demandsOrder() {
        return tieEnds.size() > 1;
    }

    /** Like {@link #difference(String, Outcome, CompareOptions)}, with nothing else ignored. */
    public Optional<Difference> difference(String sql, Outcome answer, boolean columnOrderCounts) {
        return difference(sql, answer, CompareOptions.of(columnOrderCounts));
    }

    /**
     * How an answer's outcome on the same database falls short. Empty if it does not, or if this is no evidence.
     *
     * @param sql the answer, to see whether it sorts, and whether it computes with {@code real}
     */
    public Optional<Difference> difference(String sql, Outcome answer, CompareOptions options) {
        if (gap != null || !(outcome instanceof Outcome.Result expected)) {
            return Optional.empty();
        }
        if (answer instanceof Outcome.Failed failed) {
            return Optional.of(
                    without(Difference.Kind.ERROR, expected, failed.error().message()));
        }
        if (answer instanceof Outcome.Stopped stopped) {
            return Optional.of(without(Difference.Kind.LIMIT, expected, stopped.message()));
        }
        Outcome.Result actual = (Outcome.Result) answer;
        boolean single = !expected.rows().values().equals(actual.rows().values())
                && (singlePrecision || QueryText.computesWithReal(sql, schema));
        ResultComparison comparison =
                new ResultComparison(ResultTable.of(expected, single), ResultTable.of(actual, single), options);
        int[] columns = comparison.pairing(tieEnds);
        if (columns == null) {
            return Optional.of(comparison.difference(expected.rows(), actual.rows()));
        }
        return demandsOrder() && !options.ignoresRowOrder() && !QueryText.sorts(sql, schema)
                ? Optional.of(new Difference(
                        Difference.Kind.UNSORTED,
                        expected.rows(),
                        ResultComparison.rearranged(actual.rows(), columns),
                        null,
                        List.of(),
                        List.of()))
                : Optional.empty();
    }

    private static Difference without(Difference.Kind kind, Outcome.Result expected, String error) {
        return new Difference(kind, expected.rows(), null, error, List.of(), List.of());
    }
}
