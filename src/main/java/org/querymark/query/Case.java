package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.schema.SqlType;

/** CASE. With an operand, each branch's test is a value to compare it with; without one, a condition. */
public record Case(
        @Nullable Expression operand,
        List<When> branches,
        @Nullable Expression otherwise) implements Expression {
    /** One WHEN with its THEN. */
    public record When(Expression test, Expression result) implements Node {
        @Override
        public Node rebuild(Children children) {
            return new When(children.of(test), children.of(result));
        }

        @Override
        public boolean anyChild(Predicate<Node> wanted) {
            return wanted.test(test) || wanted.test(result);
        }
    }

    public Case {
        branches = List.copyOf(branches);
    }

    @Override
    public SqlType type() {
        // PostgreSQL looks at ELSE first.
        return Typing.common(
                Stream.concat(Stream.ofNullable(otherwise), branches.stream().map(When::result))
                        .map(Expression::type)
                        .toList());
    }

    @Override
    public Node rebuild(Children children) {
        return new Case(
                children.ofOptional(operand), children.of(branches, When.class), children.ofOptional(otherwise));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return (operand != null && test.test(operand))
                || Children.any(branches, test)
                || (otherwise != null && test.test(otherwise));
    }
}
