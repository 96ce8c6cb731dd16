package org.querymark.sandbox.text;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Lexer;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.sandbox.SqlError;
import org.querymark.schema.Schema;
import org.querymark.schema.TableName;

/** What can be told of a query from its tokens. The server would refuse the same texts, but in less helpful words. */
public final class QueryText {

    private static final Set<String> COMMAND_WORDS = Set.of("""
            abort alter analyse analyze begin call checkpoint close cluster comment commit copy create deallocate declare
            delete discard do drop end execute explain fetch grant import insert listen load lock merge move notify
            prepare reassign refresh reindex release reset revoke rollback savepoint security set show start truncate
            unlisten update vacuum""".split("\\s+"));

    private static final String SYNTAX_ERROR = "42601";

    private QueryText() {}

    /** Why the text is not one query, or null if it may be one. */
    public static @Nullable SqlError objection(String sql) {
        if (sql.indexOf('\0') >= 0) {
            return SqlError.at(sql.indexOf('\0'), "22021", "a query cannot hold a NUL character");
        }
        Lexer lexer = new Lexer(sql, 0);
        Token first = lexer.next();
        if (first == null) {
            return SqlError.at(-1, SYNTAX_ERROR, "there is no query");
        }
        if (first.kind() == Token.Kind.WORD && COMMAND_WORDS.contains(first.value())) {
            return SqlError.at(
                    first.span().start(),
                    "42501",
                    "only a query can be run, not " + first.value().toUpperCase(Locale.ROOT));
        }
        if (!first.isAny("select", "with", "values", "table", "(")) {
            return syntaxError(first, sql);
        }
        if (sql.indexOf(';') < 0 && sql.indexOf('$') < 0) {
            return null;
        }
        boolean ended = false;
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            if (token.is("$")) {
                return syntaxError(token, sql);
            }
            if (ended && !token.is(";")) {
                return SqlError.at(
                        token.span().start(), SYNTAX_ERROR, "only one statement can be run, and another begins here");
            }
            ended = token.is(";");
        }
        return null;
    }

    private static SqlError syntaxError(Token token, String sql) {
        String text = token.span().of(sql);
        return SqlError.at(
                token.span().start(),
                SYNTAX_ERROR,
                "syntax error at or near \"" + text.substring(0, Math.min(text.length(), 60)) + '"');
    }

    /** Whether there is an ORDER BY at any depth, in the query or in a view that it names. */
    public static boolean sorts(String sql, Schema schema) {
        return mentions(sql, schema, (tokens, at) -> tokens.get(at).is("order"), new HashSet<>());
    }

    /** Whether the result may depend on when it runs. */
    public static boolean readsClock(String sql, Schema schema) {
        return mentions(sql, schema, ClockReading::isAt, new HashSet<>());
    }

    /** Whether it names the type {@code real} or a column of that type. */
    public static boolean computesWithReal(String sql, Schema schema) {
        Set<String> names = new HashSet<>(Set.of("real", "float4"));
        schema.tables()
                .forEach(table -> table.columns().stream()
                        .filter(column -> column.type().name().equals("real"))
                        .forEach(column -> names.add(column.name())));
        return mentions(
                sql,
                schema,
                (tokens, at) ->
                        tokens.get(at).isName() && names.contains(tokens.get(at).value()),
                new HashSet<>());
    }

    private static boolean mentions(
            String sql, Schema schema, BiPredicate<List<Token>, Integer> sought, Set<TableName> seen) {
        List<Token> tokens = Syntax.of(schema).tokens(sql);
        return IntStream.range(0, tokens.size()).anyMatch(at -> sought.test(tokens, at))
                || schema.views().stream()
                        .filter(view -> tokens.stream()
                                .anyMatch(token -> token.isName()
                                        && token.value().equals(view.name().name())))
                        .anyMatch(view -> seen.add(view.name()) && mentions(view.definition(), schema, sought, seen));
    }
}
