package org.querymark.query;

import java.util.function.Predicate;

/** LIKE or ILIKE, or their negations, with the backslash as the escape character. */
public record Like(Expression operand, Expression pattern, boolean ignoresCase, boolean negated) implements Condition {
    @Override
    public Node rebuild(Children children) {
        return new Like(children.of(operand), children.of(pattern), ignoresCase, negated);
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(operand) || test.test(pattern);
    }
}
