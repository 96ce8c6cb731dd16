package org.querymark.query;

import org.querymark.schema.SqlType;

/** Something that gives one value. */
public sealed interface Expression extends Node
        permits Condition,
                ColumnRef,
                OutputColumn,
                Literal,
                Operation,
                FunctionCall,
                Aggregate,
                WindowCall,
                Case,
                Cast,
                Row,
                ScalarSubquery,
                Opaque {
    /** The type that PostgreSQL gives it, or {@link SqlType#UNDETERMINED}. */
    SqlType type();
}
