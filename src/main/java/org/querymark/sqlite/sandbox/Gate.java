package org.querymark.sqlite.sandbox;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.sandbox.SqlError;
import org.querymark.sqlite.text.Keywords;
import org.querymark.sqlite.text.SqliteLexer;

/** What is refused by its tokens, before SQLite sees it. SQLite's own settings stand behind most of it. */
final class Gate {
    private static final String DENIED = "42501";

    /** The catalog, pragmas in the form of tables, and functions that reach outside the database. */
    private static final Pattern CLOSED = Pattern.compile(
            "sqlite_(temp_)?(master|schema)|sqlite_(stmt|dbpage|memstat|stat\\d)|dbstat|bytecode|tables_used|pragma_[a-z_]+|load_extension|fts3_tokenizer");

    /** The driver adds these to SQLite, and a course's own sqlite3 has none of them. */
    private static final Set<String> OF_THE_DRIVER = Set.of("""
            atn2 charindex cot coth difference leftstr lower_quartile mode padc padl padr proper replicate reverse
            rightstr square stdev strfilter upper_quartile variance""".split("\\s+"));

    private static final Set<String> COMMANDS = Set.of("""
            alter analyze attach begin commit create delete detach drop end explain insert pragma reindex release replace
            rollback savepoint update vacuum""".split("\\s+"));
    private static final Set<String> CHANGES =
            Set.of("alter", "create", "delete", "drop", "insert", "replace", "update");

    private Gate() {}

    /** Why the text is not one query that only reads. */
    static Optional<SqlError> ofQuery(String sql) {
        return objection(sql, Set.of(), "only a query can be run, not ");
    }

    /** Why the text is not one query, change of rows or definition. */
    static Optional<SqlError> ofStatement(String sql) {
        return objection(sql, CHANGES, "this statement cannot be run here: ");
    }

    private static Optional<SqlError> objection(String sql, Set<String> allowed, String refusal) {
        if (sql.indexOf('\0') >= 0) {
            return Optional.of(SqlError.at(sql.indexOf('\0'), "22021", "a query cannot hold a NUL character"));
        }
        Cursor cursor = new Cursor(SqliteLexer.tokens(sql));
        if (cursor.atEnd() || cursor.at(";")) {
            return Optional.of(SqlError.at(-1, Errors.SYNTAX, "there is no query"));
        }
        Token verb = verb(cursor);
        if (verb.kind() == Token.Kind.WORD && COMMANDS.contains(verb.value()) && !allowed.contains(verb.value())) {
            return refused(verb, DENIED, refusal + verb.value().toUpperCase(Locale.ROOT));
        }
        if (cursor.at("create")
                && (cursor.peek(1).isAny("virtual", "trigger")
                        || (cursor.peek(1).isAny("temp", "temporary")
                                && cursor.peek(2).is("trigger")))) {
            return refused(verb, DENIED, refusal + "triggers and virtual tables are not allowed");
        }
        while (!cursor.atEnd()) {
            Token token = cursor.next();
            if (token.is(";") && !cursor.atEnd() && !cursor.at(";")) {
                return refused(cursor.peek(), Errors.SYNTAX, "only one statement can be run, and another begins here");
            } else if (token.isAny("?", "$", ":", "::", "@")) {
                return Optional.of(Errors.syntax(token, sql));
            } else if (isClosed(token)) {
                return refused(token, DENIED, "permission denied for " + token.value());
            } else if (Keywords.isName(token)
                    && cursor.at("(")
                    && OF_THE_DRIVER.contains(token.value())
                    && !isDefinition(cursor)) {
                return refused(token, Errors.UNDEFINED_FUNCTION, "function " + token.value() + " does not exist");
            }
        }
        return Optional.empty();
    }

    /** A WITH table has a list of columns, AS, and a bracket. */
    private static boolean isDefinition(Cursor cursor) {
        int after = cursor.partner(cursor.index()) + 1;
        return (cursor.token(after).is("as")
                        && cursor.token(after + 1).isAny("(", "not", "materialized", "select", "with"))
                || cursor.peek(-2).isAny("table", "into", "references", "exists");
    }

    /** SQLite takes even a string for the name of a table. */
    static boolean isClosed(Token token) {
        return token.value().length() < 40
                && CLOSED.matcher(SqliteLexer.fold(token.value())).matches();
    }

    /** The word that says what the statement does: the first, or the first after a WITH clause. */
    private static Token verb(Cursor cursor) {
        int index = 0;
        if (cursor.at("with")) {
            while (!cursor.token(index).is("")
                    && !(cursor.token(index - 1).is(")") && !cursor.token(index).isAny(",", "as"))) {
                index = (cursor.token(index).opens() ? cursor.partner(index) : index) + 1;
            }
        }
        return cursor.token(index);
    }

    private static Optional<SqlError> refused(Token place, String state, String message) {
        return Optional.of(SqlError.at(place.span().start(), state, message));
    }
}
