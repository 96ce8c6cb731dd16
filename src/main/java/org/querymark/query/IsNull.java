package org.querymark.query;

import java.util.function.Predicate;

/** IS NULL, or IS NOT NULL, of a single value. The same test of a row is {@link Opaque}. */
public record IsNull(Expression operand, boolean negated) implements Condition {
    @Override
    public Node rebuild(Children children) {
        return new IsNull(children.of(operand), negated);
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(operand);
    }
}
