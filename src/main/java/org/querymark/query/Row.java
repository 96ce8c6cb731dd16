package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;
import org.querymark.schema.SqlType;

/** Several values in parentheses. */
public record Row(List<Expression> fields) implements Expression {
    private static final SqlType RECORD = SqlType.named("record");

    public Row {
        fields = List.copyOf(fields);
    }

    @Override
    public SqlType type() {
        return RECORD;
    }

    @Override
    public Node rebuild(Children children) {
        return new Row(children.of(fields));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return Children.any(fields, test);
    }
}
