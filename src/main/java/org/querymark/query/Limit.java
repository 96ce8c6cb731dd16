package org.querymark.query;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** LIMIT, OFFSET and FETCH FIRST. A missing count is no bound. */
public record Limit(@Nullable Expression count, @Nullable Expression offset, boolean withTies) implements Node {
    @Override
    public Node rebuild(Children children) {
        return new Limit(children.ofOptional(count), children.ofOptional(offset), withTies);
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return (count != null && test.test(count)) || (offset != null && test.test(offset));
    }
}
