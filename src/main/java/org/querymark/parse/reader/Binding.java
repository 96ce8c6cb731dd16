package org.querymark.parse.reader;

import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;

/** PostgreSQL's levels of precedence, from the loosest. */
enum Binding {
    NONE,
    OR,
    AND,
    NOT,
    IS,
    COMPARISON,
    PATTERN,
    OTHER,
    SUM,
    PRODUCT,
    POWER,
    ZONE,
    SIGN,
    SUFFIX;

    /** The level of the operator that comes next, after an operand; NONE if what comes is no operator. */
    static Binding next(Cursor cursor) {
        Token token = cursor.peek(cursor.at("not") ? 1 : 0);
        if (token.isAny("between", "in", "like", "ilike", "similar")) {
            return PATTERN;
        }
        token = cursor.peek();
        if (token.kind() != Token.Kind.WORD && token.kind() != Token.Kind.SYMBOL) {
            return NONE;
        }
        return switch (token.value()) {
            case "or" -> OR;
            case "and" -> AND;
            case "is", "isnull", "notnull" -> IS;
            case "=", "<>", "!=", "<", "<=", ">", ">=" -> COMPARISON;
            case "+", "-" -> SUM;
            case "*", "/", "%" -> PRODUCT;
            case "^" -> POWER;
            case "at" -> cursor.at("at", "time", "zone") ? ZONE : NONE;
            case "::", "[" -> SUFFIX;
            case "", "(", ")", "]", ",", ".", ":", "=>" -> NONE;
            default -> token.kind() == Token.Kind.SYMBOL ? OTHER : NONE;
        };
    }
}
