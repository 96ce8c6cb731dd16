package org.querymark.sqlite.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Token;
import org.querymark.query.Span;

/**
 * Divides any text into tokens as SQLite does. Names are folded to lower case in all three kinds of quotes, comments do
 * not nest, and one that is never closed runs to the end. It never fails.
 */
public final class SqliteLexer {
    private static final Pattern NUMBER = Pattern.compile(
            "0[xX][0-9a-fA-F][0-9a-fA-F_]*+|(?:\\d[\\d_]*+(?:\\.[\\d_]*+)?|\\.\\d[\\d_]*+)(?:[eE][-+]?\\d++)?");
    private static final List<String> LONG_SYMBOLS =
            List.of("->>", "->", "||", "<=", ">=", "<>", "!=", "==", "<<", ">>", "::");

    private final String text;
    private final Matcher number;
    private int at;

    public SqliteLexer(String text, int offset) {
        this.text = text;
        this.number = NUMBER.matcher(text);
        this.at = offset;
    }

    public static List<Token> tokens(String text) {
        SqliteLexer lexer = new SqliteLexer(text, 0);
        List<Token> tokens = new ArrayList<>();
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            tokens.add(token);
        }
        return tokens;
    }

    /** SQLite knows the case of ASCII letters alone. */
    public static String fold(String name) {
        char[] folded = name.toCharArray();
        for (int i = 0; i < folded.length; i++) {
            folded[i] = folded[i] < 128 ? Character.toLowerCase(folded[i]) : folded[i];
        }
        return new String(folded);
    }

    /** A blob such as {@code x'00'} is a symbol, since nothing looks into it. */
    public static boolean isBlob(Token token) {
        return token.kind() == Token.Kind.SYMBOL && token.value().startsWith("x'");
    }

    /** The next token, or null at the end of the text. */
    public @Nullable Token next() {
        while (at < text.length()) {
            if (" \t\n\r\f\uFEFF".indexOf(text.charAt(at)) >= 0) {
                at++;
            } else if (text.startsWith("--", at)) {
                skipPast("\n");
            } else if (text.startsWith("/*", at)) {
                skipPast("*/");
            } else {
                return token(at);
            }
        }
        return null;
    }

    private void skipPast(String end) {
        int found = text.indexOf(end, at + 2);
        at = found < 0 ? text.length() : found + end.length();
    }

    private Token token(int start) {
        char first = text.charAt(at);
        if ("'\"`[".indexOf(first) >= 0) {
            return quoted(start, first == '[' ? ']' : first);
        }
        if ((first == 'x' || first == 'X') && text.startsWith("'", at + 1)) {
            at++;
            Token digits = quoted(start, '\'');
            return digits.kind() == Token.Kind.UNCLOSED
                    ? digits
                    : made(Token.Kind.SYMBOL, fold(digits.span().of(text)), start);
        }
        if (startsWord(first)) {
            while (at < text.length() && continuesWord(text.charAt(at))) {
                at++;
            }
            return made(Token.Kind.WORD, fold(text.substring(start, at)), start);
        }
        if ((Character.isDigit(first) || first == '.')
                && number.region(at, text.length()).lookingAt()) {
            at = number.end();
            return made(Token.Kind.NUMBER, text.substring(start, at), start);
        }
        String symbol = String.valueOf(first);
        if ("-|<>!=:".indexOf(first) >= 0) {
            symbol = LONG_SYMBOLS.stream()
                    .filter(each -> text.startsWith(each, start))
                    .findFirst()
                    .orElse(symbol);
        }
        at += symbol.length();
        return made(Token.Kind.SYMBOL, symbol.equals("==") ? "=" : symbol, start);
    }

    private Token quoted(int start, char close) {
        StringBuilder content = new StringBuilder();
        at++;
        for (int end = text.indexOf(close, at); end >= 0; end = text.indexOf(close, at)) {
            content.append(text, at, end);
            at = end + 1;
            if (close == ']' || at == text.length() || text.charAt(at) != close) {
                return close == '\''
                        ? made(Token.Kind.STRING, content.toString(), start)
                        : made(Token.Kind.QUOTED_NAME, fold(content.toString()), start);
            }
            content.append(text.charAt(at++));
        }
        at = text.length();
        return made(Token.Kind.UNCLOSED, text.substring(start), start);
    }

    private Token made(Token.Kind kind, String value, int start) {
        return new Token(kind, value, new Span(start, at));
    }

    private static boolean startsWord(char character) {
        return character >= 128 || character == '_' || Character.isLetter(character);
    }

    private static boolean continuesWord(char character) {
        return startsWord(character) || Character.isDigit(character) || character == '$';
    }
}
