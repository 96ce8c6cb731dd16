package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.querymark.schema.SqlType;

/** An aggregate over the groups of the nearest enclosing block. {@code count(*)} has no arguments. */
public record Aggregate(
        String name,
        boolean distinct,
        List<Expression> arguments,
        List<SortKey> orderBy,
        @Nullable Expression filter) implements Expression {
    public Aggregate {
        arguments = List.copyOf(arguments);
        orderBy = List.copyOf(orderBy);
    }

    public Aggregate(String name, boolean distinct, List<Expression> arguments) {
        this(name, distinct, arguments, List.of(), null);
    }

    public static Aggregate countRows() {
        return new Aggregate("count", false, List.of());
    }

    @Override
    public SqlType type() {
        return Functions.resultType(name, arguments);
    }

    @Override
    public Node rebuild(Children children) {
        return new Aggregate(
                name,
                distinct,
                children.of(arguments),
                children.of(orderBy, SortKey.class),
                children.ofOptional(filter));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return Children.any(arguments, test) || Children.any(orderBy, test) || (filter != null && test.test(filter));
    }
}
