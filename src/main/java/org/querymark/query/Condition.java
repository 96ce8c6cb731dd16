package org.querymark.query;

import org.querymark.schema.SqlType;

/** An expression that is true, false or NULL by its very form. */
public sealed interface Condition extends Expression
        permits Comparison, And, Or, Not, IsNull, Between, InList, Like, Exists, InSubquery, Quantified {
    @Override
    default SqlType type() {
        return SqlType.BOOLEAN;
    }
}
