package org.querymark.query;

import java.util.function.Predicate;
import org.querymark.schema.SqlType;

/**
 * A whole key of ORDER BY, GROUP BY or DISTINCT ON that names a result column, by position or by alias.
 *
 * @param index the position in the select list, from 0
 */
public record OutputColumn(int index, SqlType type) implements Expression {
    @Override
    public Node rebuild(Children children) {
        return this;
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return false;
    }
}
