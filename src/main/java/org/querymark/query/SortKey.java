package org.querymark.query;

import java.util.function.Predicate;

/** One key of an ORDER BY. {@code nullsFirst} is always stated: by default it equals {@code descending}. */
public record SortKey(Expression expression, boolean descending, boolean nullsFirst) implements Node {
    public SortKey(Expression expression, boolean descending) {
        this(expression, descending, descending);
    }

    @Override
    public Node rebuild(Children children) {
        return new SortKey(children.of(expression), descending, nullsFirst);
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(expression);
    }
}
