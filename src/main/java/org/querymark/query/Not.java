package org.querymark.query;

/** NOT of a condition. */
public record Not(Expression operand) implements Condition {
    @Override
    public Node rebuild(Children children) {
        return new Not(children.of(operand));
    }
}
