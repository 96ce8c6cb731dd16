package org.querymark.parse.answer;

import org.querymark.parse.Lexer;
import org.querymark.parse.Token;

/**
 * Undoes what word processors do to SQL. Each character is replaced by one, so that places in the fixed text are
 * places in the submitted one. The content of strings and comments stays as it is.
 */
public final class Typography {
    private static final String SINGLE_QUOTES = "\u2018\u2019\u201a\u201b\u2032\u00b4\uff07";
    private static final String DOUBLE_QUOTES = "\u201c\u201d\u201e\u201f\u2033\uff02";
    private static final String DASHES = "\u2212\u2013\u2010\u2011";

    private Typography() {}

    public static String fix(String text) {
        if (text.chars().allMatch(character -> character < 128)) {
            return text;
        }
        String fixed = fix(text, false);
        boolean unclosed = Lexer.tokens(fixed).stream().anyMatch(token -> token.kind() == Token.Kind.UNCLOSED);
        return unclosed ? fix(text, true) : fixed;
    }

    /** With {@code mixed}, a curly quote also closes what a straight one opened. */
    private static String fix(String text, boolean mixed) {
        char[] fixed = text.toCharArray();
        int at = 0;
        while (at < fixed.length) {
            char plain = plain(fixed[at]);
            boolean quote = plain == '\'' || plain == '"';
            if (quote && (mixed || plain != fixed[at])) {
                at = straighten(fixed, at, plain);
            } else if (quote || text.startsWith("--", at) || text.startsWith("/*", at)) {
                at = new Lexer(text, at).skipUnit();
            } else {
                fixed[at++] = plain;
            }
        }
        return new String(fixed);
    }

    private static int straighten(char[] text, int open, char quote) {
        text[open] = quote;
        for (int at = open + 1; at < text.length; at++) {
            // A curly quote between letters is an apostrophe.
            boolean apostrophe = text[at] != quote
                    && Character.isLetter(text[at - 1])
                    && at + 1 < text.length
                    && Character.isLetter(text[at + 1]);
            if (plain(text[at]) == quote && !apostrophe) {
                text[at] = quote;
                return at + 1;
            }
        }
        return text.length;
    }

    private static char plain(char character) {
        if (character < 128) {
            return character;
        }
        if (SINGLE_QUOTES.indexOf(character) >= 0) {
            return '\'';
        }
        if (DOUBLE_QUOTES.indexOf(character) >= 0) {
            return '"';
        }
        if (Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT) {
            return ' ';
        }
        boolean wideMark = character >= '\uff01' && character <= '\uff5e' && !Character.isLetterOrDigit(character);
        return wideMark ? (char) (character - '\uff01' + '!') : DASHES.indexOf(character) >= 0 ? '-' : character;
    }
}
