package org.querymark.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.lex.StringEscapes;
import org.querymark.query.Span;

/**
 * Divides any text into tokens as PostgreSQL does, leaving out white space and comments. It never fails, so it serves
 * for broken answers and whole scripts too. JSqlParser's own lexer differs where it matters: it takes {@code //} for a
 * comment, and does not nest comments.
 */
public final class Lexer {
    private static final String OPERATOR_CHARACTERS = "+-*/<>=~!@#%^&|`?";
    private static final Pattern NUMBER = Pattern.compile(
            "0[xXoObB][0-9a-fA-F_]++|(?:\\d[\\d_]*+(?:\\.(?!\\.)[\\d_]*+)?|\\.\\d[\\d_]*+)(?:[eE][-+]?\\d++)?");
    private static final Pattern DOLLAR_QUOTE = Pattern.compile("\\$(?:[\\p{L}_][\\p{L}\\p{N}_]*+)?\\$");

    private final String text;
    private int at;

    /** A lexer that starts at {@code offset}, for callers that skip parts of a script themselves. */
    public Lexer(String text, int offset) {
        this.text = text;
        this.at = offset;
    }

    public static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text, 0);
        List<Token> tokens = new ArrayList<>();
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            tokens.add(token);
        }
        return tokens;
    }

    /** The next token, or null at the end of the text. */
    public @Nullable Token next() {
        while (at < text.length()) {
            int start = at;
            if (" \t\n\r\f\u000b".indexOf(text.charAt(at)) >= 0) {
                at++;
            } else if (text.startsWith("--", at)) {
                skipLine();
            } else if (!text.startsWith("/*", at)) {
                return token(start);
            } else if (!skipComment()) {
                return unclosed(start);
            }
        }
        return null;
    }

    /** Skips the comment or the quoted text that starts here, and gives the offset after it. */
    public int skipUnit() {
        if (text.startsWith("--", at)) {
            skipLine();
        } else if (text.startsWith("/*", at)) {
            skipComment();
        } else {
            quoted(at, false);
        }
        return at;
    }

    private void skipLine() {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
    }

    private boolean skipComment() {
        int depth = 0;
        while (at < text.length()) {
            int step = text.startsWith("/*", at) ? 1 : text.startsWith("*/", at) ? -1 : 0;
            at += step == 0 ? 1 : 2;
            depth += step;
            if (depth == 0) {
                return true;
            }
        }
        return false;
    }

    private Token token(int start) {
        char first = text.charAt(at);
        if (first == '\'' || first == '"') {
            return quoted(start, false);
        }
        if ((first == 'e' || first == 'E') && text.startsWith("'", at + 1)) {
            at++;
            return quoted(start, true);
        }
        if (startsWord(first)) {
            return word(start);
        }
        if ((isDigit(first) || first == '.') && take(NUMBER)) {
            return plain(Token.Kind.NUMBER, start);
        }
        if (first == '$' && take(DOLLAR_QUOTE)) {
            return dollarQuoted(start);
        }
        at = text.startsWith("::", at) ? at + 2 : Math.max(at + 1, operatorEnd());
        return plain(Token.Kind.SYMBOL, start);
    }

    private Token word(int start) {
        StringBuilder folded = new StringBuilder();
        for (; at < text.length(); at++) {
            char next = text.charAt(at);
            if (!startsWord(next) && !isDigit(next) && next != '$') {
                break;
            }
            // In UTF-8, PostgreSQL folds the ASCII letters alone.
            folded.append(next < 128 ? Character.toLowerCase(next) : next);
        }
        return new Token(Token.Kind.WORD, folded.toString(), new Span(start, at));
    }

    private int operatorEnd() {
        int end = at;
        boolean mayEndInSign = false;
        while (end < text.length()
                && OPERATOR_CHARACTERS.indexOf(text.charAt(end)) >= 0
                && !text.startsWith("--", end)
                && !text.startsWith("/*", end)) {
            mayEndInSign |= "~!@#%^&|`?".indexOf(text.charAt(end++)) >= 0;
        }
        while (!mayEndInSign && end > at + 1 && "+-".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return end;
    }

    private Token quoted(int start, boolean backslashEscapes) {
        char quote = text.charAt(at++);
        StringBuilder content = new StringBuilder();
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next == '\\' && backslashEscapes && at < text.length()) {
                at = StringEscapes.append(text, at, content);
            } else if (next != quote) {
                content.append(next);
            } else if (at < text.length() && text.charAt(at) == quote) {
                content.append(text.charAt(at++));
            } else if (quote == '"' || !continuesOnNextLine()) {
                Token.Kind kind = quote == '"' ? Token.Kind.QUOTED_NAME : Token.Kind.STRING;
                return new Token(kind, content.toString(), new Span(start, at));
            }
        }
        return unclosed(start);
    }

    /** Two strings with only white space and line comments between them, and a line break among those, are one. */
    private boolean continuesOnNextLine() {
        int end = at;
        boolean lineBreak = false;
        while (at < text.length()) {
            char next = text.charAt(at);
            if (text.startsWith("--", at)) {
                skipLine();
            } else if (" \t\n\r\f\u000b".indexOf(next) >= 0) {
                lineBreak |= next == '\n' || next == '\r';
                at++;
            } else {
                break;
            }
        }
        boolean continues = lineBreak && text.startsWith("'", at);
        at = continues ? at + 1 : end;
        return continues;
    }

    private Token dollarQuoted(int start) {
        String tag = text.substring(start, at);
        int close = text.indexOf(tag, at);
        if (close < 0) {
            return unclosed(start);
        }
        String content = text.substring(at, close);
        at = close + tag.length();
        return new Token(Token.Kind.STRING, content, new Span(start, at));
    }

    private boolean take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        boolean found = matcher.lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }

    private Token unclosed(int start) {
        at = text.length();
        return plain(Token.Kind.UNCLOSED, start);
    }

    private Token plain(Token.Kind kind, int start) {
        return new Token(kind, text.substring(start, at), new Span(start, at));
    }

    private static boolean startsWord(char character) {
        return character >= 128 || character == '_' || Character.isLetter(character);
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
