package org.querymark.parse.answer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Problem;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.Span;

/** Bounds on an answer's size, checked on its tokens before anything that costs more. */
public final class AnswerLimits {
    public static final int CHARACTERS = 50_000;
    public static final int TOKENS = 5_000;
    public static final int NESTING = 40;

    /** How often WITH tables may be read once each is written out wherever it is used. */
    public static final int WITH_USES = 1_000;

    private AnswerLimits() {}

    public static Optional<Problem> ofText(String text) {
        if (text.length() > CHARACTERS) {
            return refusal("The answer has " + text.length() + " characters; the limit is " + CHARACTERS + ".", null);
        }
        int zero = text.indexOf('\0');
        return zero < 0
                ? Optional.empty()
                : refusal("The answer holds a zero byte, which SQL cannot.", new Span(zero, zero + 1));
    }

    public static Optional<Problem> ofTokens(List<Token> tokens) {
        if (tokens.size() > TOKENS) {
            return refusal(
                    "The answer has more than " + TOKENS + " words and symbols, which is the limit.",
                    tokens.get(TOKENS).span());
        }
        int depth = 0;
        for (Token token : tokens) {
            depth += token.opens() || token.is("case") ? 1 : token.closes() || token.is("end") ? -1 : 0;
            if (depth > NESTING) {
                return refusal(
                        "Brackets and CASE are nested more than " + NESTING + " deep, which is the limit.",
                        token.span());
            }
        }
        return withUses(tokens);
    }

    private static Optional<Problem> withUses(List<Token> tokens) {
        Cursor cursor = new Cursor(tokens);
        Map<String, Long> sizes = new HashMap<>();
        // Each definition counts from where it ends, so that it does not count itself.
        Map<Integer, Integer> starts = new HashMap<>();
        long[] uses = new long[tokens.size() + 1];
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean read = token.isName()
                    && !cursor.token(i + 1).is(".")
                    && cursor.token(i - 1).isAny("from", "join", "table", ",", "(");
            uses[i + 1] = uses[i] + (read ? sizes.getOrDefault(token.value(), 0L) : 0);
            if (uses[i + 1] > WITH_USES) {
                return refusal(
                        "Written out in full, the WITH clauses are read more than " + WITH_USES
                                + " times, which is the limit.",
                        token.span());
            }
            if (token.is("as")) {
                int open = i + 1;
                while (cursor.token(open).isAny("not", "materialized")) {
                    open++;
                }
                if (cursor.token(open).is("(")) {
                    starts.put(cursor.partner(open), i);
                }
            }
            Integer as = starts.get(i);
            if (as != null) {
                int name = cursor.token(as - 1).is(")") ? cursor.partner(as - 1) - 1 : as - 1;
                sizes.put(cursor.token(name).value(), 1 + uses[i] - uses[as]);
            }
        }
        return Optional.empty();
    }

    private static Optional<Problem> refusal(String cause, @Nullable Span span) {
        return Optional.of(new Problem(cause, span));
    }
}
