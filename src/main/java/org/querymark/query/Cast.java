package org.querymark.query;

import java.util.function.Predicate;
import org.querymark.schema.SqlType;

/** A cast in any spelling: CAST, {@code ::}, or a type's name before a string. */
public record Cast(Expression operand, SqlType type) implements Expression {
    @Override
    public Node rebuild(Children children) {
        return new Cast(children.of(operand), type);
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(operand);
    }
}
