package org.querymark.query;

import java.util.function.Predicate;

/** NOT of a condition. */
public record Not(Expression operand) implements Condition {
    @Override
    public Node rebuild(Children children) {
        return new Not(children.of(operand));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(operand);
    }
}
