package org.querymark.sqlite.text;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.querymark.parse.Token;

/**
 * One statement of a script, without its semicolon, or one of the {@code sqlite3} program's dot commands.
 *
 * @param head its first few words in lower case, between spaces
 */
public record Statement(String sql, int offset, String head) {
    private static final int HEAD_TOKENS = 8;
    private static final Pattern SQLITES_OWN =
            Pattern.compile("(insert into|delete from|create table( if not exists)?) sqlite_");

    /** The statements one by one, so that a long script is never held as tokens. */
    public static void forEach(String script, Consumer<Statement> action) {
        SqliteLexer lexer = new SqliteLexer(script, 0);
        for (Token first = lexer.next(); first != null; first = lexer.next()) {
            int start = first.span().start();
            if (first.is(".")) {
                int end = script.indexOf('\n', start) < 0 ? script.length() : script.indexOf('\n', start);
                String line = script.substring(start, end).strip();
                action.accept(new Statement(line, start, line.split("\\s", 2)[0] + " "));
                lexer = new SqliteLexer(script, end);
            } else if (!first.is(";")) {
                action.accept(read(first, lexer, script));
            }
        }
    }

    /** The body of a trigger has semicolons of its own, and ends at an END after one. */
    private static Statement read(Token first, SqliteLexer lexer, String script) {
        StringBuilder head = new StringBuilder(first.value()).append(' ');
        boolean inTrigger = false;
        Token last = first;
        Token token = lexer.next();
        for (int count = 1; token != null && (inTrigger || !token.is(";")); token = lexer.next(), count++) {
            if (count < HEAD_TOKENS) {
                head.append(token.kind() == Token.Kind.STRING && token.value().length() > 60 ? "" : token.value())
                        .append(' ');
                inTrigger |= token.is("trigger") && head.toString().matches("create (temp |temporary )?trigger ");
            }
            inTrigger &= !(token.is("end") && last.is(";"));
            last = token;
        }
        int start = first.span().start();
        return new Statement(script.substring(start, last.span().end()), start, head.toString());
    }

    /** Whether it starts with one of these runs of lower-case words. */
    public boolean startsWith(String... words) {
        return Stream.of(words).anyMatch(each -> head.startsWith(each + " "));
    }

    /** Transactions, pragmas and the upkeep of SQLite's own tables change nothing that an answer can see. */
    public boolean isIgnored() {
        return startsWith("begin", "commit", "end", "pragma", "analyze", "vacuum", "reindex", "select")
                || (head.contains(" sqlite_") && SQLITES_OWN.matcher(head).lookingAt());
    }
}
