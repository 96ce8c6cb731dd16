package org.querymark.parse;

import java.util.List;
import org.querymark.query.Span;
import org.querymark.schema.Identifiers;

/**
 * One token of SQL, as PostgreSQL divides it.
 *
 * @param value a word folded to lower case; the content of a quoted name or a string; otherwise the text itself
 */
public record Token(Kind kind, String value, Span span) {
    public enum Kind {
        WORD,
        QUOTED_NAME,
        STRING,
        NUMBER,
        /** An operator or a punctuation mark. */
        SYMBOL,
        /** A string, quoted name or comment that is never closed. It runs to the end of the text. */
        UNCLOSED
    }

    /** The tokens of SQL that nobody typed, each with an empty span at that place. */
    public static List<Token> unwritten(String sql, int place) {
        return Lexer.tokens(sql).stream()
                .map(token -> new Token(token.kind, token.value, new Span(place, place)))
                .toList();
    }

    public boolean isWritten() {
        return span.start() < span.end();
    }

    /** Whether this is that lower-case word, unquoted, or that symbol. */
    public boolean is(String text) {
        return (kind == Kind.WORD || kind == Kind.SYMBOL) && value.equals(text);
    }

    /** Whether this is one of those words or symbols. */
    public boolean isAny(String... texts) {
        for (String text : texts) {
            if (is(text)) {
                return true;
            }
        }
        return false;
    }

    public boolean opens() {
        return is("(") || is("[");
    }

    public boolean closes() {
        return is(")") || is("]");
    }

    /** Whether the token can name a table or a column. */
    public boolean isName() {
        return kind == Kind.QUOTED_NAME || (kind == Kind.WORD && !Identifiers.isReserved(value));
    }

    /** The token in one standard spelling. */
    public String sql() {
        return switch (kind) {
            case QUOTED_NAME -> Identifiers.quote(value);
            case STRING -> Identifiers.quoteText(value);
            case WORD, NUMBER, SYMBOL, UNCLOSED -> value;
        };
    }
}
