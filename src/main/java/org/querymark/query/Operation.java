package org.querymark.query;

import java.util.function.Predicate;
import org.querymark.schema.SqlType;

/** An operator between two values, other than a comparison: arithmetic, {@code ||}, {@code ~} and the like. */
public record Operation(String operator, Expression left, Expression right) implements Expression {
    /** How tightly PostgreSQL binds the operator; a greater number is tighter. All group from the left. */
    public static int precedence(String operator) {
        return switch (operator) {
            case "^" -> 3;
            case "*", "/", "%" -> 2;
            case "+", "-" -> 1;
            default -> 0;
        };
    }

    @Override
    public SqlType type() {
        return Typing.ofOperation(operator, left.type(), right.type());
    }

    @Override
    public Node rebuild(Children children) {
        return new Operation(operator, children.of(left), children.of(right));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(left) || test.test(right);
    }
}
