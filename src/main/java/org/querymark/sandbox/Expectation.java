package org.querymark.sandbox;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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

    private final Schema schema;

    Expectation(Outcome outcome, @Nullable Gap gap, List<Integer> tieEnds, Schema schema) {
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

    /**
     * How an answer's outcome on the same database falls short. Empty if it does not, or if this is no evidence.
     *
     * @param sql the answer, to see whether it sorts
     */
    public Optional<Difference> difference(String sql, Outcome answer, boolean columnOrderCounts) {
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
        ResultComparison comparison = new ResultComparison(expected, (Outcome.Result) answer, columnOrderCounts);
        int[] columns = comparison.pairing(tieEnds);
        if (columns == null) {
            return Optional.of(comparison.difference());
        }
        return demandsOrder() && !QueryText.sorts(sql, schema)
                ? Optional.of(comparison.ofOrder(Difference.Kind.UNSORTED, columns))
                : Optional.empty();
    }

    private static Difference without(Difference.Kind kind, Outcome.Result expected, String error) {
        return new Difference(kind, expected.rows(), null, error, List.of(), List.of());
    }
}
