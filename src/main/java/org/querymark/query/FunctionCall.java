package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;
import org.querymark.schema.SqlType;

/**
 * A call of a function that is neither an aggregate nor a window function; COALESCE and NULLIF are among them.
 * {@link Functions} says what is known of each.
 */
public record FunctionCall(String name, List<Expression> arguments) implements Expression {
    public FunctionCall {
        arguments = List.copyOf(arguments);
    }

    @Override
    public SqlType type() {
        return Functions.resultType(name, arguments);
    }

    @Override
    public Node rebuild(Children children) {
        return new FunctionCall(name, children.of(arguments));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return Children.any(arguments, test);
    }
}
