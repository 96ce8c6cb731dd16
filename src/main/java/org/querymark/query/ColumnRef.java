package org.querymark.query;

import java.util.function.Predicate;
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

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return false;
    }

    // Columns are compared and hashed more often than anything else, and their type follows from their place.
    @Override
    public int hashCode() {
        return 31 * source + index;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ColumnRef column
                && source == column.source
                && index == column.index
                && type.equals(column.type);
    }
}
