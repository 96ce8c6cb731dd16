package org.querymark.query;

/** EXISTS, or NOT EXISTS. */
public record Exists(Query query, boolean negated) implements Condition {
    @Override
    public Node rebuild(Children children) {
        return new Exists(children.of(query), negated);
    }
}
