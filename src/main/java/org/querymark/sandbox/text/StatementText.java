package org.querymark.sandbox.text;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.sandbox.SqlError;

/** Which statements may run on a throw-away copy: those that read or change rows, and those that define tables. */
public final class StatementText {
    private static final Set<String> OF_ROWS =
            Set.of("select", "with", "values", "table", "(", "insert", "update", "delete", "merge", "truncate");
    private static final Set<String> QUALIFIERS = Set.of(
            "or", "replace", "global", "local", "temp", "temporary", "unlogged", "unique", "recursive", "materialized");
    private static final Set<String> OBJECTS = Set.of("table", "view", "index", "type", "domain", "sequence");

    private StatementText() {}

    /** Why the text cannot be run, or null. The server itself refuses a second statement in it. */
    public static @Nullable SqlError objection(String sql) {
        Cursor cursor = new Cursor(Lexer.tokens(sql));
        Token first = cursor.next();
        if (sql.indexOf('\0') >= 0) {
            return SqlError.at(sql.indexOf('\0'), "22021", "a statement cannot hold a NUL character");
        }
        while (first.isAny("create", "drop") && QUALIFIERS.stream().anyMatch(cursor.peek()::is)) {
            cursor.next();
        }
        boolean allowed = first.isAny("create", "drop")
                ? OBJECTS.stream().anyMatch(cursor.peek()::is)
                : first.is("alter") ? cursor.at("table") : OF_ROWS.stream().anyMatch(first::is);
        if (!allowed) {
            boolean ofObject = first.isAny("create", "drop", "alter");
            Token place = ofObject ? cursor.peek() : first;
            String words = ofObject ? first.value() + " " + place.value() : first.value();
            return SqlError.at(
                    place.span().start(),
                    "42501",
                    words.substring(0, Math.min(words.length(), 60)).toUpperCase(Locale.ROOT) + " cannot be run here");
        }
        while (!cursor.atEnd() && !cursor.at("$")) {
            cursor.next();
        }
        return cursor.atEnd()
                ? null
                : SqlError.at(cursor.peek().span().start(), "42601", "syntax error at or near \"$\"");
    }

    /** Whether it may change what a table is, so that plans made before it no longer hold. */
    public static boolean defines(String sql) {
        Cursor cursor = new Cursor(Lexer.tokens(sql));
        return !cursor.peek().isAny("insert", "update", "delete", "merge");
    }
}
