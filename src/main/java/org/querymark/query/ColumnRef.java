package org.querymark.query;

import org.querymark.schema.SqlType;

/**
 * A column of a source of this block or of an enclosing one.
 *
 * @param source the {@link Source#id()}
 * @param index the column's position there, from 0
 */
public record ColumnRef(int source, int index, SqlType type) implements Expression {
    @Override
    public Node rebuild(Children children) {
        return this;
    }
}
