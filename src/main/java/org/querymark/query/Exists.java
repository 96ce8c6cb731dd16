package org.querymark.query;

import java.util.function.Predicate;

/** EXISTS, or NOT EXISTS. */
public record Exists(Query query, boolean negated) implements Condition {
    @Override
    public Node rebuild(Children children) {
        return new Exists(children.of(query), negated);
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(query);
    }
}
