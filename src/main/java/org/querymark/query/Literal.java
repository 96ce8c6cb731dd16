package org.querymark.query;

import java.math.BigDecimal;
import java.util.function.Predicate;
import org.querymark.schema.SqlType;

/**
 * A constant. A typed one, such as {@code DATE '2020-01-01'}, is a {@link Cast} of a string.
 *
 * @param text a number as written, with its sign; a string's content; {@code true}, {@code false} or {@code null}
 */
public record Literal(Kind kind, String text) implements Expression {
    public static final Literal NULL = new Literal(Kind.NULL, "null");
    public static final Literal TRUE = new Literal(Kind.BOOLEAN, "true");
    public static final Literal FALSE = new Literal(Kind.BOOLEAN, "false");

    public enum Kind {
        NUMBER,
        STRING,
        BOOLEAN,
        NULL
    }

    public static Literal of(long number) {
        return new Literal(Kind.NUMBER, Long.toString(number));
    }

    public static Literal of(BigDecimal number) {
        return new Literal(Kind.NUMBER, number.toPlainString());
    }

    public static Literal of(String string) {
        return new Literal(Kind.STRING, string);
    }

    public static Literal of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    /** The value of a constant of kind NUMBER. */
    public BigDecimal number() {
        return new BigDecimal(text);
    }

    @Override
    public SqlType type() {
        return switch (kind) {
            case NUMBER -> Typing.ofNumber(text);
            case BOOLEAN -> SqlType.BOOLEAN;
            case STRING, NULL -> SqlType.UNTYPED;
        };
    }

    @Override
    public Node rebuild(Children children) {
        return this;
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return false;
    }
}
