package org.querymark.query;

import java.util.function.Predicate;

/** A comparison with ALL rows of a subquery or, if {@code all} is false, with SOME. */
public record Quantified(Comparison.Operator operator, Expression operand, boolean all, Query query)
        implements Condition {
    @Override
    public Node rebuild(Children children) {
        return new Quantified(operator, children.of(operand), all, children.of(query));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(operand) || test.test(query);
    }
}
