package org.querymark.parse.answer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;

/**
 * A student's {@code CREATE TABLE} with a list of columns. With the INSERT that fills it, it is a {@link Definition}
 * that converts the inserted rows to its types. Its constraints are left out.
 *
 * @param start the offset of the word CREATE
 * @param types the type of each column, by the column's name in SQL; null where it is not known
 * @param defaults likewise
 */
record DeclaredTable(int start, Token name, Map<String, @Nullable String> types, Map<String, String> defaults) {
    private static final Set<String> CONSTRAINTS =
            Set.of("not", "null", "primary", "unique", "check", "references", "foreign", "constraint", "default");

    /** Nothing if it is another statement, or if the table would make up values of its own. */
    static Optional<DeclaredTable> of(List<Token> statement) {
        Cursor cursor = new Cursor(statement);
        if (!Definition.acceptCreate(cursor)
                || !Definition.acceptTable(cursor)
                || !cursor.peek().isName()
                || !cursor.peek(1).is("(")
                || cursor.partner(cursor.index() + 1) != statement.size() - 1
                || statement.stream().anyMatch(DeclaredTable::makesValues)) {
            return Optional.empty();
        }
        Token name = cursor.next();
        Map<String, @Nullable String> types = new LinkedHashMap<>();
        Map<String, String> defaults = new HashMap<>();
        while (cursor.next().isAny("(", ",")) {
            if (!atConstraint(cursor)) {
                Token column = cursor.next();
                int type = cursor.index();
                skipUntil(cursor, () -> atConstraint(cursor));
                if (!column.isName() || types.put(column.sql(), cursor.textSince(type)) != null) {
                    return Optional.empty();
                }
                skipUntil(cursor, () -> cursor.at("default") && !cursor.peek(-1).is("set"));
                if (cursor.accept("default")) {
                    int value = cursor.index();
                    skipUntil(cursor, () -> cursor.index() > value && atConstraint(cursor));
                    defaults.put(column.sql(), cursor.textSince(value));
                }
            }
            skipUntil(cursor, () -> false);
        }
        return types.isEmpty()
                ? Optional.empty()
                : Optional.of(new DeclaredTable(statement.get(0).span().start(), name, types, defaults));
    }

    /** A table that was made from a query, if its list of columns or the query's first SELECT names them all. */
    static Optional<DeclaredTable> untyped(Definition table) {
        boolean listed = table.heading().size() > 2;
        List<Token> tokens = listed ? table.heading().subList(2, table.heading().size() - 2) : table.query();
        int start = listed ? 0 : Definition.find(tokens, 0, "select") + 1;
        int end = Definition.find(tokens, start, "from", "union", "where");
        Map<String, @Nullable String> columns = new LinkedHashMap<>();
        for (int at = start, next = 0; at < end; at = next + 1) {
            next = Math.min(end, Definition.find(tokens, at, ","));
            if (next == at
                    || !tokens.get(next - 1).isName()
                    || (next - at > 1 && !tokens.get(next - 2).isAny("as", ".", ")", "distinct"))) {
                return Optional.empty();
            }
            columns.put(tokens.get(next - 1).sql(), null);
        }
        return columns.isEmpty()
                ? Optional.empty()
                : Optional.of(new DeclaredTable(table.start(), table.heading().get(0), columns, Map.of()));
    }

    private static boolean makesValues(Token token) {
        return token.isAny("generated", "serial", "smallserial", "bigserial");
    }

    private static boolean atConstraint(Cursor cursor) {
        return cursor.peek().kind() == Token.Kind.WORD
                && CONSTRAINTS.contains(cursor.peek().value());
    }

    /** It also stops at the end of the column. */
    private static void skipUntil(Cursor cursor, BooleanSupplier found) {
        while (!cursor.atEnd() && !cursor.peek().isAny(",", ")") && !found.getAsBoolean()) {
            cursor.moveTo((cursor.peek().opens() ? cursor.partner(cursor.index()) : cursor.index()) + 1);
        }
    }

    /** Nothing unless the statement is an INSERT into this table. */
    Optional<Definition> filledBy(List<Token> statement, Syntax syntax) {
        Cursor cursor = new Cursor(statement);
        if (!cursor.accept("insert", "into")
                || !cursor.next().sql().equals(name.sql())
                || !Definition.isBalanced(statement)) {
            return Optional.empty();
        }
        List<String> given = new ArrayList<>();
        if (cursor.at("(") && cursor.peek(1).isName() && cursor.peek(2).isAny(",", ")")) {
            while (cursor.next().isAny("(", ",")) {
                given.add(cursor.next().sql());
            }
        }
        if (cursor.atEnd() || !types.keySet().containsAll(given)) {
            return Optional.empty();
        }
        List<Token> rows = statement.subList(cursor.index(), statement.size());
        List<Token> heading =
                Token.unwritten(name.sql() + " as", rows.get(0).span().start());
        return Optional.of(new Definition(
                start,
                /* view= */ false,
                /* recursive= */ false,
                heading,
                cast(rows, given.isEmpty() ? List.copyOf(types.keySet()) : given, syntax)));
    }

    /** The query for the rows as the table stores them. */
    List<Token> cast(List<Token> rows, List<String> given, Syntax syntax) {
        StringJoiner after = new StringJoiner(", ", ") select ", " from inserted_rows");
        types.forEach((column, type) -> {
            String value = given.contains(column) ? column : defaults.getOrDefault(column, "null");
            after.add((type == null ? value : syntax.stored(value, type)) + " as " + column);
        });
        List<Token> tokens = new ArrayList<>(Token.unwritten(
                "with inserted_rows (" + String.join(", ", given) + ") as (",
                rows.get(0).span().start()));
        tokens.addAll(rows);
        tokens.addAll(Token.unwritten(
                after.toString(), rows.get(rows.size() - 1).span().end()));
        return tokens;
    }
}
