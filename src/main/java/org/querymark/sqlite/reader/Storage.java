package org.querymark.sqlite.reader;

import org.querymark.schema.SqlType;

/** What an expression gives when it is not NULL, on rows that keep to their columns' types. */
enum Storage {
    /** It is always NULL. */
    NULL,
    /** A condition, which is 1 or 0 where a value is needed. */
    TRUTH,
    INTEGER,
    REAL,
    /** An integer or a real, from row to row. They divide differently. */
    NUMBER,
    TEXT,
    /** A text such as 2024-12-31. */
    DATE,
    /** A text such as 2024-12-31 23:59:00. */
    TIMESTAMP,
    /** Nothing is known of it, or it has a collation. */
    ANY;

    static Storage of(SqlType type) {
        return switch (type.kind()) {
            case INTEGER -> INTEGER;
            case FLOAT -> REAL;
            case NUMERIC -> NUMBER;
            case TEXT -> TEXT;
            case DATE -> DATE;
            case TIMESTAMP -> TIMESTAMP;
            default -> ANY;
        };
    }

    /** The type of an opaque node that gives this. */
    SqlType type() {
        return switch (this) {
            case TRUTH -> SqlType.BOOLEAN;
            case INTEGER -> SqlType.INTEGER;
            case REAL, NUMBER -> SqlType.DOUBLE;
            case TEXT -> SqlType.TEXT;
            case NULL, DATE, TIMESTAMP, ANY -> SqlType.UNDETERMINED;
        };
    }

    boolean isNumber() {
        return this == INTEGER || this == REAL || this == NUMBER;
    }

    /** What gives this on some rows, and the other on the rest. */
    Storage or(Storage other) {
        if (this == other || other == NULL) {
            return this;
        }
        return this == NULL ? other : isNumber() && other.isNumber() ? NUMBER : ANY;
    }
}
