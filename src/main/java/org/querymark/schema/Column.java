package org.querymark.schema;

import org.jspecify.annotations.Nullable;

/**
 * A column of a table or view.
 *
 * @param generated whether PostgreSQL computes it from the row's other columns, so that no INSERT may set it
 * @param declaredType the type as it was written, where the dialect keeps that and {@code type} is only its nearest
 */
public record Column(
        String name,
        SqlType type,
        boolean nullable,
        boolean generated,
        @Nullable String declaredType) {
    public Column(String name, SqlType type, boolean nullable, boolean generated) {
        this(name, type, nullable, generated, null);
    }

    public Column(String name, SqlType type, boolean nullable) {
        this(name, type, nullable, false);
    }

    /** The type as its own dialect writes it. */
    public String writtenType() {
        return declaredType == null ? type.sql() : declaredType;
    }
}
