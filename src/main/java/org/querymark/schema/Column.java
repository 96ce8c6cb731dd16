package org.querymark.schema;

/**
 * A column of a table or view.
 *
 * @param generated whether PostgreSQL computes it from the row's other columns, so that no INSERT may set it
 */
public record Column(String name, SqlType type, boolean nullable, boolean generated) {
    public Column(String name, SqlType type, boolean nullable) {
        this(name, type, nullable, false);
    }
}
