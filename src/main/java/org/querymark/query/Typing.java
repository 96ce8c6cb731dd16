package org.querymark.query;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.querymark.schema.SqlType;

/** PostgreSQL's rules for the types of constants, operators and merged columns, as far as they are certain. */
public final class Typing {
    private static final List<String> NUMBERS_BY_RANGE =
            List.of("smallint", "integer", "bigint", "numeric", "real", "double precision");

    private static final int DIGITS_THAT_FIT_AN_INTEGER = 9;

    private Typing() {}

    /** The type of a result column: an untyped constant becomes text there. */
    public static SqlType settled(SqlType type) {
        return type.kind() == SqlType.Kind.UNTYPED ? SqlType.TEXT : type;
    }

    /** The one type that CASE, COALESCE or a set operation gives to values of these types. */
    public static SqlType common(List<SqlType> types) {
        SqlType common = types.stream()
                .filter(type -> type.kind() != SqlType.Kind.UNTYPED)
                .reduce(Typing::merged)
                .orElse(SqlType.TEXT);
        // A quoted constant is not held to the others' length or scale.
        return types.contains(SqlType.UNTYPED) ? common.unsized() : common;
    }

    static List<SqlType> commonColumns(List<List<SqlType>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> common(rows.stream()
                        .map(row -> column < row.size() ? row.get(column) : SqlType.UNDETERMINED)
                        .toList()))
                .toList();
    }

    private static SqlType merged(SqlType first, SqlType second) {
        if (first.equals(second)) {
            return first;
        }
        if (first.isNumber() && second.isNumber()) {
            return wider(first, second);
        }
        // Each string type converts to the others unasked, so the first one stays.
        boolean keepsFirst = first.name().equals(second.name()) || (first.isString() && second.isString());
        return keepsFirst ? first.unsized() : SqlType.UNDETERMINED;
    }

    private static SqlType wider(SqlType first, SqlType second) {
        return (NUMBERS_BY_RANGE.indexOf(first.name()) >= NUMBERS_BY_RANGE.indexOf(second.name()) ? first : second)
                .unsized();
    }

    static SqlType ofNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) != '-' && !Character.isDigit(text.charAt(i))) {
                return SqlType.NUMERIC;
            }
        }
        if (text.length() <= DIGITS_THAT_FIT_AN_INTEGER) {
            return SqlType.INTEGER;
        }
        int bits = new BigInteger(text).bitLength();
        return bits < Integer.SIZE ? SqlType.INTEGER : bits < Long.SIZE ? SqlType.BIGINT : SqlType.NUMERIC;
    }

    static SqlType ofOperation(String operator, SqlType left, SqlType right) {
        return switch (operator) {
            case "+", "-", "*", "/", "%" -> ofArithmetic(operator, left, right);
            case "||" -> concatenatesText(left, right) ? SqlType.TEXT : SqlType.UNDETERMINED;
            case "~", "~*", "!~", "!~*" -> SqlType.BOOLEAN;
            default -> SqlType.UNDETERMINED;
        };
    }

    private static boolean concatenatesText(SqlType left, SqlType right) {
        // With an array on either side, it is the other concatenation.
        return left.kind() != SqlType.Kind.OTHER && right.kind() != SqlType.Kind.OTHER;
    }

    private static SqlType ofArithmetic(String operator, SqlType left, SqlType right) {
        if (left.isNumber() && right.isNumber()) {
            SqlType wider = wider(left, right);
            return wider.kind() == SqlType.Kind.FLOAT && !left.equals(right) ? SqlType.DOUBLE : wider;
        }
        boolean shifts = operator.equals("+") || operator.equals("-");
        if ((shifts && left.kind() == SqlType.Kind.DATE && right.kind() == SqlType.Kind.INTEGER)
                || (operator.equals("+") && left.kind() == SqlType.Kind.INTEGER && right.kind() == SqlType.Kind.DATE)) {
            return SqlType.DATE;
        }

        if (operator.equals("-") && left.kind() == SqlType.Kind.TIMESTAMP && right.kind() == SqlType.Kind.TIMESTAMP) {
            return SqlType.INTERVAL;
        }
        if (shifts && left.kind() == SqlType.Kind.TIMESTAMPTZ && right.kind() == SqlType.Kind.INTERVAL) {
            return left;
        }
        if (operator.equals("-")
                && left.kind() == SqlType.Kind.DATE
                && (right.kind() == SqlType.Kind.DATE || right.kind() == SqlType.Kind.UNTYPED)) {
            return SqlType.INTEGER;
        }
        boolean moment = left.kind() == SqlType.Kind.DATE || left.kind() == SqlType.Kind.TIMESTAMP;
        return shifts && moment && right.kind() == SqlType.Kind.INTERVAL ? SqlType.TIMESTAMP : SqlType.UNDETERMINED;
    }
}
