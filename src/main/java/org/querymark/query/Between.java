package org.querymark.query;

import java.util.function.Predicate;

/** BETWEEN, or NOT BETWEEN. */
public record Between(Expression operand, Expression low, Expression high, boolean negated) implements Condition {
    @Override
    public Node rebuild(Children children) {
        return new Between(children.of(operand), children.of(low), children.of(high), negated);
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(operand) || test.test(low) || test.test(high);
    }
}
