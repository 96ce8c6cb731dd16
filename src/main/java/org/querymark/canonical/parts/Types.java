package org.querymark.canonical.parts;

import java.util.List;
import org.querymark.query.Cast;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Query;
import org.querymark.schema.SqlType;
import org.querymark.schema.SqlType.Kind;

/** What the types of two values let a rule conclude from their being equal. */
public final class Types {
    private Types() {}

    /** Whether equal values are the very same: not so 1.0 and 1.00, 0 and -0, or one day and 24 hours. */
    public static boolean printsOneWay(SqlType type) {
        return switch (type.kind()) {
            case INTEGER, TEXT, BOOLEAN, DATE, TIME, TIMESTAMP, TIMESTAMPTZ, ENUM, UNTYPED -> true;
            case NUMERIC, CHAR -> type.size() != SqlType.UNLIMITED;
            case FLOAT, INTERVAL -> false;
            case OTHER -> type.name().equals("uuid");
        };
    }

    /** Whether one of two equal values can stand for the other in any expression. */
    public static boolean interchangeable(SqlType first, SqlType second) {
        return first.name().equals(second.name())
                && printsOneWay(first)
                && printsOneWay(second)
                && first.scale() == second.scale()
                && (first.kind() != Kind.CHAR || first.size() == second.size());
    }

    /** Whether a comparison converts neither side in a way that could make different values equal. */
    public static boolean compareExactly(SqlType first, SqlType second) {
        if (isExactNumber(first) && isExactNumber(second)) {
            return true;
        }
        return (first.kind() == Kind.TEXT && second.kind() == Kind.TEXT) || (isKnown(first) && alike(first, second));
    }

    public static boolean isExactNumber(SqlType type) {
        return type.kind() == Kind.INTEGER || type.kind() == Kind.NUMERIC;
    }

    /** Whether the type is one of its own that Querymark understands, with equality and an order. */
    public static boolean isKnown(SqlType type) {
        return type.kind() != Kind.UNTYPED && (type.kind() != Kind.OTHER || printsOneWay(type));
    }

    /** Whether it is an array, a range, a row or another type whose operators need not behave as the plain ones do. */
    public static boolean isForeign(SqlType type) {
        return type.kind() == Kind.OTHER && !isKnown(type) && !type.equals(SqlType.UNDETERMINED);
    }

    public static boolean isMoment(SqlType type) {
        return type.kind() == Kind.DATE || type.kind() == Kind.TIMESTAMP || type.kind() == Kind.TIMESTAMPTZ;
    }

    /** Whether the types differ in length or scale at most. */
    public static boolean alike(SqlType first, SqlType second) {
        return first.name().equals(second.name());
    }

    /** Whether a set operation leaves its branches' values as they are, whichever branch comes first. */
    public static boolean agree(List<Query> branches) {
        List<SqlType> first = branches.get(0).columnTypes();
        for (Query branch : branches) {
            List<SqlType> types = branch.columnTypes();
            if (types.size() != first.size()) {
                return false;
            }
            for (int i = 0; i < types.size(); i++) {
                if (!isKnown(types.get(i)) || !alike(first.get(i), types.get(i))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The expression as a result column has it: a quoted constant or NULL is text there. */
    public static Expression settled(Expression expression) {
        return isUntyped(expression) ? new Cast(expression, SqlType.TEXT) : expression;
    }

    public static boolean isUntyped(Expression expression) {
        return expression instanceof Literal literal && literal.type().kind() == Kind.UNTYPED;
    }

    /** {@code replacement} if it can be given the type of {@code original}; else {@code original}. */
    public static Expression keepingType(Expression original, Expression replacement) {
        SqlType type = original.type();
        if (!isKnown(type)) {
            return original;
        }
        if (alike(type, replacement.type())) {
            return replacement;
        }
        boolean widens = isExactNumber(type) && replacement.type().kind() == Kind.INTEGER;
        return isUntyped(replacement) || widens ? new Cast(replacement, type.unsized()) : original;
    }
}
