package org.querymark.statement.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.sandbox.text.ClockReading;

/** Tells whether an expression, such as a default, gives another value each time. */
public final class Volatility {
    private static final Set<String> NOW =
            Set.of("now()", "current_timestamp", "transaction_timestamp()", "datetime('now')");

    private static final Pattern TIME = Pattern.compile("\\d:\\d\\d");

    private Volatility() {}

    public static boolean isRandom(String expression) {
        return Lexer.tokens(expression).stream()
                .anyMatch(token -> token.kind() == Token.Kind.WORD
                        && (token.value().contains("random")
                                || token.value().startsWith("uuidv")
                                || token.value().startsWith("uuid_")));
    }

    public static boolean readsClock(String expression) {
        List<Token> tokens = Lexer.tokens(expression);
        return IntStream.range(0, tokens.size()).anyMatch(at -> ClockReading.isAt(tokens, at));
    }

    public static boolean varies(String expression) {
        return isRandom(expression) || readsClock(expression);
    }

    /** Whether it holds a time of day. Where a clock is at work, times that are seconds apart compare as equal. */
    public static boolean namesTime(String expression) {
        return TIME.matcher(expression).find();
    }

    /** The expression itself, but one spelling for all that just ask for the time. */
    public static String standard(String expression) {
        return NOW.contains(expression.toLowerCase(Locale.ROOT)) ? "now()" : expression;
    }
}
