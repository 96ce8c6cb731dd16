package org.querymark.sandbox;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an answer's outcome departs from a model answer's result.
 *
 * @param actual the answer's result, with its columns in the order that best fits {@code expected}; null if it has none
 * @param error why the answer has no result, or no whole one
 * @param missingRows positions in {@code expected}, from 0, of rows that the answer lacks
 * @param extraRows positions in {@code actual} of rows that it should not have
 */
public record Difference(
        Kind kind,
        Rows expected,
        @Nullable Rows actual,
        @Nullable String error,
        List<Integer> missingRows,
        List<Integer> extraRows) {
    public enum Kind {
        /** Rows are missing or extra. */
        ROWS,
        /** The number of columns differs, and at least one of the results has a row to show it. */
        COLUMNS,
        /** The right rows in a wrong order. */
        ORDER,
        /** The right rows in a right order, but by luck: the answer sorts nowhere. A reader cannot see this one. */
        UNSORTED,
        /** The answer raised an error. */
        ERROR,
        /** The answer broke a limit. Where that is the time limit, a loaded machine may be to blame. */
        LIMIT
    }

    public Difference {
        missingRows = List.copyOf(missingRows);
        extraRows = List.copyOf(extraRows);
    }
}
