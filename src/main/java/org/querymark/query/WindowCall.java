package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.querymark.schema.SqlType;

/**
 * A function over a window. A named window is spelt out.
 *
 * @param frame the frame clause in lower case with single spaces, or empty for the default
 */
public record WindowCall(
        String name,
        List<Expression> arguments,
        @Nullable Expression filter,
        List<Expression> partitionBy,
        List<SortKey> orderBy,
        String frame)
        implements Expression {
    public WindowCall {
        arguments = List.copyOf(arguments);
        partitionBy = List.copyOf(partitionBy);
        orderBy = List.copyOf(orderBy);
    }

    @Override
    public SqlType type() {
        return Functions.resultType(name, arguments);
    }

    @Override
    public Node rebuild(Children children) {
        return new WindowCall(
                name,
                children.of(arguments),
                children.ofOptional(filter),
                children.of(partitionBy),
                children.of(orderBy, SortKey.class),
                frame);
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return Children.any(arguments, test)
                || (filter != null && test.test(filter))
                || Children.any(partitionBy, test)
                || Children.any(orderBy, test);
    }
}
