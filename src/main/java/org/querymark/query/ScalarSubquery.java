package org.querymark.query;

import java.util.function.Predicate;
import org.querymark.schema.SqlType;

/** A subquery used as a value: NULL if it has no row, and an error if it has two. */
public record ScalarSubquery(Query query) implements Expression {
    @Override
    public SqlType type() {
        return query.width() == 1 ? Typing.settled(query.columnTypes().get(0)) : SqlType.UNDETERMINED;
    }

    @Override
    public Node rebuild(Children children) {
        return new ScalarSubquery(children.of(query));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(query);
    }
}
