package org.querymark.statement.table;

/** What a part of a definition is about. */
enum Aspect {
    TABLE,
    COLUMN,
    COLUMN_ORDER,
    TYPE,
    NOT_NULL,
    DEFAULT,
    KEY,
    FOREIGN_KEY,
    CHECK,
    INDEX,
    /** A column that the answer takes away. */
    DROPPED_COLUMN,
    /** Anything else, such as a collation. */
    OTHER
}
