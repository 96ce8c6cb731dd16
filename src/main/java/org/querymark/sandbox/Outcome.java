package org.querymark.sandbox;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What came of running one query on one database. A failure of the sandbox is no outcome: see {@link SandboxException}. */
public sealed interface Outcome {
    /** How the values of a column compare. */
    enum Family {
        NUMBER,
        /** {@code char(n)}. */
        PADDED,
        OTHER
    }

    /** What a query can use too much of. */
    enum Limit {
        TIME,
        ROWS,
        BYTES,
        MEMORY,
        TEMPORARY_FILES,
        /** One of PostgreSQL's own bounds, such as its stack's depth. */
        COMPLEXITY;

        /** Whether a query holds its session for long before it gets that far. */
        public boolean isSlowToReach() {
            return this == TIME || this == MEMORY || this == TEMPORARY_FILES;
        }
    }

    /**
     * The query ran to its end.
     *
     * @param dateColumns the positions of the columns that hold dates or timestamps
     */
    record Result(Rows rows, List<Family> families, Set<Integer> dateColumns) implements Outcome {
        public Result {
            families = List.copyOf(families);
            dateColumns = Set.copyOf(dateColumns);
        }

        public Result(Rows rows, List<Family> families) {
            this(rows, families, Set.of());
        }
    }

    /** PostgreSQL rejected the query, or it raised an error on these rows. */
    record Failed(SqlError error) implements Outcome {}

    /**
     * The query broke a limit.
     *
     * @param message a sentence for its author
     * @param firstRows the beginning of the result, if the limit is that on rows
     */
    record Stopped(Limit limit, String message, @Nullable Result firstRows) implements Outcome {}
}
