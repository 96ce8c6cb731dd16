package org.querymark.canonical.parts;

import java.math.BigDecimal;
import java.util.Optional;
import org.querymark.query.Cast;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.schema.SqlType;
import org.querymark.schema.SqlType.Kind;

/** Constants, with and without a type of their own. */
public final class Constants {
    private static final int MAX_DIGITS = 60;

    private Constants() {}

    /** The value of a numeric constant that is small enough to reckon with. */
    public static Optional<BigDecimal> number(Expression expression) {
        if (!(expression instanceof Literal literal) || literal.kind() != Literal.Kind.NUMBER) {
            return Optional.empty();
        }
        BigDecimal number = literal.number();
        return Math.abs((long) number.scale()) <= MAX_DIGITS && number.precision() <= MAX_DIGITS
                ? Optional.of(number)
                : Optional.empty();
    }

    /** The content of a quoted constant, bare or cast to text. */
    public static Optional<String> text(Expression expression) {
        Expression bare = expression.type().kind() == Kind.TEXT ? uncast(expression) : expression;
        return bare instanceof Literal literal && literal.kind() == Literal.Kind.STRING
                ? Optional.of(literal.text())
                : Optional.empty();
    }

    public static boolean isNull(Expression expression) {
        return uncast(expression).equals(Literal.NULL);
    }

    /** The constant under a cast that leaves its value as it is; any other expression itself. */
    public static Expression uncast(Expression expression) {
        return expression instanceof Cast cast
                        && cast.operand() instanceof Literal literal
                        && fits(literal, cast.type())
                ? literal
                : expression;
    }

    /** The constant as a value of this very type, if the type can hold it. */
    public static Optional<Expression> typed(Literal literal, SqlType type) {
        if (!fits(literal, type)) {
            return Optional.empty();
        }
        return Optional.of(literal.type().equals(type) ? literal : new Cast(literal, type));
    }

    private static boolean fits(Literal literal, SqlType type) {
        return switch (literal.kind()) {
            case NULL -> true;
            case BOOLEAN -> type.kind() == Kind.BOOLEAN;
            case STRING ->
                type.size() == SqlType.UNLIMITED
                        || (type.isString() && literal.text().length() <= type.size());
            case NUMBER ->
                number(literal)
                        .filter(number -> fits(number.stripTrailingZeros(), type))
                        .isPresent();
        };
    }

    private static boolean fits(BigDecimal number, SqlType type) {
        if (type.kind() == Kind.INTEGER) {
            int bits =
                    type.equals(SqlType.BIGINT) ? Long.SIZE : type.equals(SqlType.INTEGER) ? Integer.SIZE : Short.SIZE;
            return number.scale() <= 0 && number.toBigInteger().bitLength() < bits;
        }
        return type.kind() == Kind.NUMERIC
                && (type.size() == SqlType.UNLIMITED
                        || (type.scale() >= 0
                                && number.scale() <= type.scale()
                                && number.precision() - number.scale() <= type.size() - type.scale()));
    }

    /** NULL of the expression's type, if that is known; else the expression. */
    public static Expression nullLike(Expression expression) {
        return Types.isKnown(expression.type()) ? new Cast(Literal.NULL, expression.type()) : expression;
    }
}
