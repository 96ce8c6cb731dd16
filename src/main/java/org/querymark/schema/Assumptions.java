package org.querymark.schema;

import java.util.List;

/**
 * What an instructor knows of the data beyond its DDL. The sandbox adds these to the tables as real constraints, so
 * that datasets and proofs both honour them.
 *
 * @param noNullsBeyondSample treat as NOT NULL each column that has rows, but no NULL, in the sample data
 */
public record Assumptions(List<Assumption> constraints, boolean noNullsBeyondSample) {
    public static final Assumptions NONE = new Assumptions(List.of(), false);

    public enum Kind {
        CHECK,
        UNIQUE,
        NOT_NULL
    }

    /**
     * One assumed constraint.
     *
     * @param table the table's name as a query would write it
     * @param body a condition for CHECK; column names between commas for UNIQUE and NOT NULL
     */
    public record Assumption(String table, Kind kind, String body) {}

    public Assumptions {
        constraints = List.copyOf(constraints);
    }
}
