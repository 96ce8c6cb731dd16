package org.querymark.grading;

import java.util.List;
import java.util.Random;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.query.Span;

/** Seeded damage to SQL, of the kinds that fingers, editors and half-remembered syntax do. */
final class Damage {
    private static final List<String> FRAGMENTS = List.of("""
            SELECT FROM WHERE GROUP ORDER BY HAVING LIMIT JOIN LEFT NATURAL ON USING AS AND OR NOT IN EXISTS IS NULL
            LIKE BETWEEN DISTINCT UNION EXCEPT WITH CASE END DESC TOP CONTAINS count max( count(*) nvl( datediff(day,
            student teacher id name s. ( ) (( )) [ ] , , ; . * = == < && || ! + - % :: ' " ` $ $1 ? /* -- 0 1.5 1e
            99999999999 'x' '' "x" \\ é 😀 İ ‘ ”""".split("\\s+"));

    private final Random random;

    Damage(long seed) {
        this.random = new Random(seed);
    }

    /** The text after one to four injuries. */
    String to(String sql) {
        String text = sql;
        for (int injuries = 1 + random.nextInt(4);
                injuries > 0 && !Lexer.tokens(text).isEmpty();
                injuries--) {
            text = injure(text);
        }
        return text;
    }

    private String injure(String text) {
        List<Token> tokens = Lexer.tokens(text);
        Span one = any(tokens).span();
        Span other = any(tokens).span();
        int letter = one.start() + random.nextInt(one.end() - one.start());
        return switch (random.nextInt(10)) {
            case 0, 1 -> replace(text, one, "");
            case 2 -> replace(text, one, any(FRAGMENTS));
            case 3, 4 -> replace(text, one, any(FRAGMENTS) + " " + one.of(text));
            case 5 -> replace(text, one, other.of(text));
            case 6 -> replace(text, new Span(letter, letter + 1), "");
            case 7 -> replace(text, new Span(letter, letter), any(FRAGMENTS));
            case 8 -> replace(text, one.cover(other), "");
            default ->
                replace(text, one.cover(other), "") + " " + one.cover(other).of(text);
        };
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private static String replace(String text, Span span, String with) {
        return text.substring(0, span.start()) + with + text.substring(span.end());
    }
}
