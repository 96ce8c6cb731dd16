package org.querymark.grading;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Rows;
import org.querymark.statement.Observation;

/**
 * A database on which an answer differs from a model answer.
 *
 * @param script statements that load it into the empty schema or, for a trial of tables, those that are tried
 * @param expected the model answer's result
 * @param actual the answer's result, with its columns in the order that best fits {@code expected}; null if it fails
 * @param error why the answer fails there, if it does
 * @param missingRows positions in {@code expected}, from 0, of rows that the answer lacks
 * @param extraRows positions in {@code actual} of rows that it should not have. If neither list has any, the rows
 *     are right and their order is not
 * @param observation null for a query; for statements, what {@code expected} and {@code actual} are
 */
public record Counterexample(
        Dataset database,
        String script,
        Rows expected,
        @Nullable Rows actual,
        @Nullable String error,
        List<Integer> missingRows,
        List<Integer> extraRows,
        @Nullable Observation observation) {
    public Counterexample {
        missingRows = List.copyOf(missingRows);
        extraRows = List.copyOf(extraRows);
    }

    /** One of a query. */
    public Counterexample(
            Dataset database,
            String script,
            Rows expected,
            @Nullable Rows actual,
            @Nullable String error,
            List<Integer> missingRows,
            List<Integer> extraRows) {
        this(database, script, expected, actual, error, missingRows, extraRows, null);
    }

    /** The expected result is headed by the model answer's names, such as {@code max}, which would give an edit away. */
    public Counterexample withoutModelNames() {
        if (observation != null) {
            return this;
        }
        List<String> own = actual == null ? List.of() : actual.columns();
        List<String> names = expected.columns();
        List<String> shown = IntStream.range(0, names.size())
                .mapToObj(i -> own.contains(names.get(i)) ? names.get(i) : "column " + (i + 1))
                .toList();
        return new Counterexample(
                database, script, new Rows(shown, expected.values()), actual, error, missingRows, extraRows);
    }
}
