package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;

/** IN, or NOT IN, with a list of values. */
public record InList(Expression operand, List<Expression> values, boolean negated) implements Condition {
    public InList {
        values = List.copyOf(values);
    }

    @Override
    public Node rebuild(Children children) {
        return new InList(children.of(operand), children.of(values), negated);
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(operand) || Children.any(values, test);
    }
}
