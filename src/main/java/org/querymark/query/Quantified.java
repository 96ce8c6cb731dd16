package org.querymark.query;

/** A comparison with ALL rows of a subquery or, if {@code all} is false, with SOME. */
public record Quantified(Comparison.Operator operator, Expression operand, boolean all, Query query)
        implements Condition {
    @Override
    public Node rebuild(Children children) {
        return new Quantified(operator, children.of(operand), all, children.of(query));
    }
}
