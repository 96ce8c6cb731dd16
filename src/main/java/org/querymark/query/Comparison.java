package org.querymark.query;

import java.util.function.Predicate;

/** Two values compared. */
public record Comparison(Operator operator, Expression left, Expression right) implements Condition {
    public enum Operator {
        EQUAL("="),
        NOT_EQUAL("<>"),
        LESS("<"),
        LESS_OR_EQUAL("<="),
        GREATER(">"),
        GREATER_OR_EQUAL(">="),
        DISTINCT("IS DISTINCT FROM"),
        NOT_DISTINCT("IS NOT DISTINCT FROM");

        private final String sql;

        Operator(String sql) {
            this.sql = sql;
        }

        public String sql() {
            return sql;
        }

        /** The operator that says the same with the operands exchanged. */
        public Operator flipped() {
            return switch (this) {
                case LESS -> GREATER;
                case LESS_OR_EQUAL -> GREATER_OR_EQUAL;
                case GREATER -> LESS;
                case GREATER_OR_EQUAL -> LESS_OR_EQUAL;
                case EQUAL, NOT_EQUAL, DISTINCT, NOT_DISTINCT -> this;
            };
        }

        /** The operator that is true where this one is false, and NULL where it is NULL. */
        public Operator negated() {
            return switch (this) {
                case EQUAL -> NOT_EQUAL;
                case NOT_EQUAL -> EQUAL;
                case LESS -> GREATER_OR_EQUAL;
                case LESS_OR_EQUAL -> GREATER;
                case GREATER -> LESS_OR_EQUAL;
                case GREATER_OR_EQUAL -> LESS;
                case DISTINCT -> NOT_DISTINCT;
                case NOT_DISTINCT -> DISTINCT;
            };
        }
    }

    public static Comparison equal(Expression left, Expression right) {
        return new Comparison(Operator.EQUAL, left, right);
    }

    public Comparison flipped() {
        return new Comparison(operator.flipped(), /* left= */ right, /* right= */ left);
    }

    @Override
    public Node rebuild(Children children) {
        return new Comparison(operator, children.of(left), children.of(right));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(left) || test.test(right);
    }
}
