package org.querymark.query;

import java.util.function.Predicate;

/** IN, or NOT IN, with a subquery. The operand is a {@link Row} if the subquery has several columns. */
public record InSubquery(Expression operand, Query query, boolean negated) implements Condition {
    @Override
    public Node rebuild(Children children) {
        return new InSubquery(children.of(operand), children.of(query), negated);
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(operand) || test.test(query);
    }
}
