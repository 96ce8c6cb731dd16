package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;

/** An outer join on conditions that must all hold. NATURAL and USING are spelt out as conditions. */
public record OuterJoin(Kind kind, Relation left, Relation right, List<Expression> on) implements Relation {
    public enum Kind {
        LEFT,
        RIGHT,
        FULL
    }

    public OuterJoin {
        on = List.copyOf(on);
    }

    @Override
    public List<Source> sources() {
        return Trees.sources(List.of(left, right));
    }

    @Override
    public Node rebuild(Children children) {
        return new OuterJoin(
                kind, children.of(left, Relation.class), children.of(right, Relation.class), children.of(on));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(left) || test.test(right) || Children.any(on, test);
    }
}
