package org.querymark.exchange.answers;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;

/**
 * Finds the traces of what Moodle does to an answer in every download but HTML. It makes one line of it, and drops all
 * from a {@code <} that no space follows to the next {@code >} or the end. Not all damage leaves a trace:
 * {@code a <= 1 AND b >= 2} becomes {@code a = 2}.
 */
final class MoodleDamage {
    static final String WARNING = "Moodle damages SQL in every download of its Responses report but HTML: it drops what"
            + " follows a `<`, as in `<=` and `<>`, and joins a comment to the next line. Right answers can lose marks,"
            + " and not all damage shows. Download the report as `HTML table` instead.";

    private static final Pattern JOINED_COMMENT =
            Pattern.compile("(?i)\\s*+--.*?(?:\\s{3}\\S|\\s(?:select|from|where|join|group by|order by|having)\\s)");
    private static final Pattern COMPARISON =
            Pattern.compile(".*[=<>~].*|like|ilike|similar|in|is|isnull|notnull|between|exists|overlaps|true|false");

    private MoodleDamage() {}

    /** What looks damaged in it, if anything does. */
    static Optional<String> signIn(String sql) {
        List<Token> tokens = Lexer.tokens(sql);
        int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).span().end();
        boolean closed = !tokens.isEmpty() && tokens.get(tokens.size() - 1).is(";");
        if (!closed
                && sql.indexOf('\n') < 0
                && JOINED_COMMENT.matcher(sql.substring(end)).lookingAt()) {
            return Optional.of("a comment runs over the SQL after it");
        }
        boolean inBetween = false;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean startsCondition = token.isAny("where", "on", "having", "or", "when", "and")
                    && !(token.is("and") && inBetween)
                    && !(i > 0 && tokens.get(i - 1).is("distinct"));
            inBetween = token.is("between") || (inBetween && !token.is("and"));
            if (startsCondition && lostItsComparison(sql, tokens.subList(i + 1, tokens.size()))) {
                return Optional.of("a condition has no comparison");
            }
        }
        boolean open = tokens.stream().filter(Token::opens).count()
                > tokens.stream().filter(Token::closes).count();
        return open && !closed ? Optional.of("it ends inside brackets") : Optional.empty();
    }

    /** A boolean column needs no comparison, so the condition must also end the text, or have the gap that one left. */
    private static boolean lostItsComparison(String sql, List<Token> rest) {
        boolean gap = false;
        int depth = 0;
        int subquery = Integer.MAX_VALUE;
        for (int i = 0; i < rest.size(); i++) {
            Token token = rest.get(i);
            depth += token.opens() ? 1 : token.closes() ? -1 : 0;
            if (depth < 0 || (depth == 0 && endsCondition(token))) {
                return gap;
            }
            subquery = token.is("select") ? Math.min(subquery, depth) : depth < subquery ? Integer.MAX_VALUE : subquery;
            if (depth < subquery) {
                if (token.isAny(token.value())
                        && COMPARISON.matcher(token.value()).matches()) {
                    return false;
                }
                gap |= i > 0
                        && sql.substring(
                                        rest.get(i - 1).span().end(),
                                        token.span().start())
                                .equals("  ");
            }
        }
        return true;
    }

    private static boolean endsCondition(Token token) {
        return token.isAny(
                "and",
                "or",
                "then",
                "where",
                "join",
                "left",
                "right",
                "inner",
                "full",
                "group",
                "having",
                "order",
                "limit",
                "union",
                "except",
                "intersect",
                ";");
    }
}
