package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;

/** Conditions joined by OR. */
public record Or(List<Expression> operands) implements Condition {
    public Or {
        operands = List.copyOf(operands);
    }

    /** The disjunction of any number of conditions: FALSE for none, and the condition itself for one. */
    public static Expression of(List<Expression> operands) {
        return operands.isEmpty() ? Literal.FALSE : operands.size() == 1 ? operands.get(0) : new Or(operands);
    }

    @Override
    public Node rebuild(Children children) {
        return new Or(children.of(operands));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return Children.any(operands, test);
    }
}
