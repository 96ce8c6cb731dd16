package org.querymark.query;

import java.util.List;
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
}
