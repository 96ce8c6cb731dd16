package org.querymark.sandbox.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.querymark.parse.Token;

/** Recognises the tokens by which a query asks for the present time. */
public final class ClockReading {
    private static final Set<String> FUNCTIONS =
            Set.of("now", "transaction_timestamp", "statement_timestamp", "clock_timestamp", "timeofday");
    private static final Set<String> KEYWORDS =
            Set.of("current_date", "current_time", "current_timestamp", "localtime", "localtimestamp");
    private static final Set<String> STRINGS = Set.of("now", "today", "tomorrow", "yesterday");

    private ClockReading() {}

    /** Whether the token at this position is one. A string such as 'today' counts, though it may be mere text. */
    public static boolean isAt(List<Token> tokens, int at) {
        Token token = tokens.get(at);
        if (token.kind() == Token.Kind.STRING) {
            return STRINGS.contains(token.value().toLowerCase(Locale.ROOT));
        }
        if (token.kind() == Token.Kind.WORD && KEYWORDS.contains(token.value())) {
            return true;
        }
        boolean calls =
                token.isName() && at + 1 < tokens.size() && tokens.get(at + 1).is("(");
        return calls && (FUNCTIONS.contains(token.value()) || (token.is("age") && hasOneArgument(tokens, at + 1)));
    }

    private static boolean hasOneArgument(List<Token> tokens, int open) {
        int depth = 0;
        for (Token token : tokens.subList(open, tokens.size())) {
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (depth == 0 || (depth == 1 && token.is(","))) {
                break;
            }
        }
        return depth == 0;
    }
}
