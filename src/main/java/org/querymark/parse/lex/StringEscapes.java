package org.querymark.parse.lex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The backslash escapes of PostgreSQL's {@code E'...'} strings. */
public final class StringEscapes {
    private static final Pattern NUMERIC =
            Pattern.compile("([0-7]{1,3})|x\\p{XDigit}{1,2}|u\\p{XDigit}{4}|U00(?:0\\p{XDigit}|10)\\p{XDigit}{4}");

    private StringEscapes() {}

    /** Appends the character of the escape whose backslash stands before {@code at}; gives the offset after it. */
    public static int append(String text, int at, StringBuilder content) {
        Matcher numeric = NUMERIC.matcher(text).region(at, text.length());
        if (numeric.lookingAt()) {
            content.appendCodePoint(
                    numeric.group(1) != null
                            ? Integer.parseInt(numeric.group(), 8)
                            : Integer.parseInt(numeric.group().substring(1), 16));
            return numeric.end();
        }
        int named = "bfnrt".indexOf(text.charAt(at));
        content.append(named >= 0 ? "\b\f\n\r\t".charAt(named) : text.charAt(at));
        return at + 1;
    }
}
