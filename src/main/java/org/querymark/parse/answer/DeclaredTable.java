package org.querymark.parse.answer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;

/**
 * A student's {@code CREATE TABLE} with a list of columns. With the INSERT that fills it, it is a {@link Definition}
 * that converts the inserted rows to its types. Its constraints are left out.
 *
 * @param start the offset of the word CREATE
 * @param types the type of each column, by the column's name in SQL
 */
record DeclaredTable(int start, Token name, Map<String, String> types) {
    private static final Set<String> CONSTRAINTS =
            Set.of("not", "null", "primary", "unique", "check", "references", "foreign", "constraint");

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
        Map<String, String> types = new LinkedHashMap<>();
        while (cursor.next().isAny("(", ",")) {
            if (!atConstraint(cursor)) {
                Token column = cursor.next();
                int type = cursor.index();
                skipUntil(cursor, () -> atConstraint(cursor));
                if (!column.isName() || types.put(column.sql(), cursor.textSince(type)) != null) {
                    return Optional.empty();
                }
            }
            skipUntil(cursor, () -> false);
        }
        return types.isEmpty()
                ? Optional.empty()
                : Optional.of(new DeclaredTable(statement.get(0).span().start(), name, types));
    }

    private static boolean makesValues(Token token) {
        return token.isAny("default", "generated", "serial", "smallserial", "bigserial");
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

    private List<Token> cast(List<Token> rows, List<String> given, Syntax syntax) {
        StringJoiner after = new StringJoiner(", ", ") select ", " from inserted_rows");
        types.forEach((column, type) ->
                after.add(syntax.stored(given.contains(column) ? column : "null", type) + " as " + column));
        List<Token> tokens = new ArrayList<>(Token.unwritten(
                "with inserted_rows (" + String.join(", ", given) + ") as (",
                rows.get(0).span().start()));
        tokens.addAll(rows);
        tokens.addAll(Token.unwritten(
                after.toString(), rows.get(rows.size() - 1).span().end()));
        return tokens;
    }
}
