package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;

/** Conditions joined by AND. */
public record And(List<Expression> operands) implements Condition {
    public And {
        operands = List.copyOf(operands);
    }

    /** The conjunction of any number of conditions: TRUE for none, and the condition itself for one. */
    public static Expression of(List<Expression> operands) {
        return operands.isEmpty() ? Literal.TRUE : operands.size() == 1 ? operands.get(0) : new And(operands);
    }

    /** The conditions that {@code condition} joins by AND, at any depth of parentheses. */
    public static List<Expression> conjuncts(Expression condition) {
        return condition instanceof And and
                ? and.operands.stream()
                        .flatMap(operand -> conjuncts(operand).stream())
                        .toList()
                : List.of(condition);
    }

    @Override
    public Node rebuild(Children children) {
        return new And(children.of(operands));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return Children.any(operands, test);
    }
}
