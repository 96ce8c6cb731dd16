package org.querymark.exchange.script;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.querymark.exchange.UnusableFileException;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;

/**
 * One statement of a script, or one of psql's commands.
 *
 * @param line where {@code sql} starts
 * @param lead the comments and white space above it
 * @param sql without its semicolon
 * @param tail its semicolon and the rest of that line; without a semicolon only at the end of a file
 * @param head its first tokens, which are enough to tell its kind
 */
record ScriptStatement(String file, int line, int lastLine, String lead, String sql, String tail, List<Token> head) {
    private static final int HEAD_TOKENS = 24;

    static ScriptStatement of(String file, int line, String lead, String sql, String tail) {
        return new ScriptStatement(file, line, line + lineFeeds(sql), lead, sql, tail, headOf(sql));
    }

    /** Another statement in this one's place. */
    ScriptStatement with(String replacement) {
        return new ScriptStatement(file, line, lastLine, lead, replacement, tail, headOf(replacement));
    }

    /** A further statement that comes of this one. */
    ScriptStatement derive(String further) {
        return new ScriptStatement(file, line, lastLine, "", further, ";\n", headOf(further));
    }

    /** Its first tokens in lower case between single spaces, with each string as a quote alone. */
    String opening() {
        return head.stream()
                .map(token ->
                        token.kind() == Token.Kind.STRING ? "'" : token.sql().replace(' ', '_'))
                .collect(Collectors.joining(" "));
    }

    boolean startsWith(String word) {
        return !head.isEmpty() && head.get(0).is(word);
    }

    UnusableFileException refuse(String cause) {
        return new UnusableFileException(file, line, cause);
    }

    static int lineFeeds(String text) {
        int count = 0;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            count++;
        }
        return count;
    }

    private static List<Token> headOf(String sql) {
        Lexer lexer = new Lexer(sql, 0);
        List<Token> head = new ArrayList<>();
        for (Token token = lexer.next(); token != null && head.size() < HEAD_TOKENS; token = lexer.next()) {
            head.add(token);
            if (head.get(0).is("insert") && head.size() == 2) {
                break;
            }
        }
        return head;
    }
}
