package org.querymark.exchange.script;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.querymark.exchange.UnusableFileException;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;

/** Divides a script into statements as psql does. A COPY with its rows comes out as INSERTs. */
final class StatementSplitter {
    private static final Pattern REST_OF_LINE = Pattern.compile("[ \\t]*+(?:--[^\\n]*+)?(?:\\n|\\z)");
    private static final Pattern END_OF_COPY =
            Pattern.compile("^\\\\\\.[ \\t]*+(?:\\n|\\z)", Pattern.MULTILINE | Pattern.UNIX_LINES);

    private static final char NO_BREAK_SPACE = '\u00a0';

    private final String file;
    private final String text;
    private int at;
    private int line = 1;
    private Lexer lexer;

    StatementSplitter(String file, String text) {
        this.file = file;
        this.text = text;
        this.lexer = new Lexer(text, 0);
    }

    /** Comments after the last statement come as a statement with no SQL. */
    void split(Consumer<ScriptStatement> sink) {
        split((offset, statement) -> sink.accept(statement));
    }

    /** Gives each statement with the offset where it starts. */
    void split(BiConsumer<Integer, ScriptStatement> sink) {
        for (Token first = next(); first != null; first = next()) {
            String lead = takeTo(first.span().start());
            int offset = at;
            ScriptStatement statement = first.is("\\") ? psqlCommand(lead) : statement(first, lead);
            if (statement.startsWith("copy") && CopyBlock.readsRows(statement)) {
                Matcher end = END_OF_COPY.matcher(text);
                if (!end.find(at)) {
                    throw statement.refuse(
                            "the rows of this COPY do not end in a line with `\\.`. Is the file cut short?");
                }
                int firstRow = line;
                new CopyBlock(statement)
                        .insertRows(file, takeTo(end.start()), firstRow, insert -> sink.accept(offset, insert));
                takeTo(end.end());
            } else if (!statement.sql().isEmpty()) {
                sink.accept(offset, statement);
            }
            lexer = new Lexer(text, at);
        }
        String comments = takeTo(text.length());
        sink.accept(at, ScriptStatement.of(file, line, comments, "", ""));
    }

    private ScriptStatement psqlCommand(String lead) {
        int start = line;
        int lineFeed = text.indexOf('\n', at);
        return ScriptStatement.of(file, start, lead, takeTo(lineFeed < 0 ? text.length() : lineFeed), "");
    }

    private ScriptStatement statement(Token first, String lead) {
        int start = line;
        int end = first.span().start();
        Nesting nesting = new Nesting();
        Token token = first;
        for (; token != null && !(token.is(";") && nesting.depth == 0); token = next()) {
            if (first.is("use") && text.substring(end, token.span().start()).contains("\n")) {
                // MySQL's client takes USE without a semicolon.
                return ScriptStatement.of(file, start, lead, takeTo(end), "");
            }
            if (first.is("create")) {
                nesting.pass(token);
            }
            end = token.span().end();
        }
        String sql = withPlainSpaces(takeTo(end));
        int tailEnd = token == null ? text.length() : token.span().end();
        Matcher rest = REST_OF_LINE.matcher(text).region(tailEnd, text.length());
        return ScriptStatement.of(file, start, lead, sql, takeTo(rest.lookingAt() ? rest.end() : tailEnd));
    }

    /** Text from a web page has no-break spaces, which PostgreSQL would take for letters. Those in strings stay. */
    private static String withPlainSpaces(String sql) {
        if (sql.indexOf(NO_BREAK_SPACE) < 0) {
            return sql;
        }
        StringBuilder plain = new StringBuilder(sql);
        for (Token token : Lexer.tokens(sql)) {
            if (token.kind() == Token.Kind.WORD) {
                plain.replace(
                        token.span().start(),
                        token.span().end(),
                        token.span().of(sql).replace(NO_BREAK_SPACE, ' '));
            }
        }
        return plain.toString();
    }

    private @Nullable Token next() {
        Token token = lexer.next();
        if (token != null && token.kind() == Token.Kind.UNCLOSED) {
            takeTo(token.span().start());
            String what = token.value().startsWith("/*") ? "comment" : "quote";
            throw new UnusableFileException(file, line, "the " + what + " that opens here is never closed.");
        }
        return token;
    }

    private String takeTo(int end) {
        String taken = text.substring(at, end);
        at = end;
        line += ScriptStatement.lineFeeds(taken);
        return taken;
    }

    /** Semicolons do not end a CREATE inside a function's BEGIN ATOMIC, or between a rule's parentheses. */
    private static final class Nesting {
        private int depth;
        private boolean inRule;
        private String previous = "";

        void pass(Token token) {
            inRule |= token.is("rule") && (previous.equals("create") || previous.equals("replace"));
            boolean opens = (token.is("atomic") && previous.equals("begin")) || (depth > 0 && token.is("case"));
            if (opens || (inRule && token.is("("))) {
                depth++;
            } else if (depth > 0 && (token.is("end") || (inRule && token.is(")")))) {
                depth--;
            }
            previous = token.value();
        }
    }
}
