package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;

/**
 * The rows of the inputs' product that meet all conditions. It has two inputs as written, and any number once
 * flattened; with one it is a filter. NATURAL and USING are spelt out as conditions.
 */
public record InnerJoin(List<Relation> inputs, List<Expression> on) implements Relation {
    public InnerJoin {
        inputs = List.copyOf(inputs);
        on = List.copyOf(on);
    }

    @Override
    public List<Source> sources() {
        return Trees.sources(inputs);
    }

    @Override
    public Node rebuild(Children children) {
        return new InnerJoin(children.of(inputs, Relation.class), children.of(on));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return Children.any(inputs, test) || Children.any(on, test);
    }
}
