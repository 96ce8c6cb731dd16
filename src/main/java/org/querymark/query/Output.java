package org.querymark.query;

import java.util.function.Predicate;

/**
 * One item of a select list.
 *
 * @param name its alias or, without one, the name that PostgreSQL gives it
 */
public record Output(Expression expression, String name) implements Node {
    /** What PostgreSQL calls a column that it finds no name for. */
    public static final String UNNAMED = "?column?";

    public Output(Expression expression) {
        this(expression, UNNAMED);
    }

    @Override
    public Node rebuild(Children children) {
        return new Output(children.of(expression), name);
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(expression);
    }
}
