package org.querymark.parse.answer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.schema.TableName;
import org.querymark.support.Lists;

/**
 * A view or a table that a student creates on the way to a query, as it is to stand in a WITH clause.
 *
 * @param start the offset of the word CREATE
 * @param view whether it follows what it reads, which a table does not once it is filled
 * @param heading the name, any column names, and AS
 */
record Definition(int start, boolean view, boolean recursive, List<Token> heading, List<Token> query) {
    /** For {@code CREATE VIEW}, {@code CREATE TABLE ... AS} and {@code SELECT ... INTO}. */
    static Optional<Definition> of(List<Token> statement) {
        Cursor cursor = new Cursor(statement);
        if (!acceptCreate(cursor)) {
            return selectedInto(statement);
        }
        boolean recursive = cursor.accept("recursive");
        boolean view = cursor.accept("view", "if", "not", "exists") || cursor.accept("view");
        boolean known = view || acceptTable(cursor);
        cursor.accept(TableName.DEFAULT_SCHEMA, ".");
        if (!known || !cursor.peek().isName()) {
            return Optional.empty();
        }
        int name = cursor.index();
        int as = cursor.token(name + 1).is("(") ? cursor.partner(name + 1) + 1 : name + 1;
        int end = statement.size() - idleEnding(statement);
        if (!cursor.token(as).is("as") || as + 1 >= end || !isBalanced(statement)) {
            return Optional.empty();
        }
        return Optional.of(new Definition(
                statement.get(0).span().start(),
                view,
                recursive,
                statement.subList(name, as + 1),
                statement.subList(as + 1, end)));
    }

    /** The number of words at its end that bear on no reading, as in WITH CHECK OPTION. */
    private static int idleEnding(List<Token> statement) {
        String ending = String.join(
                " ", Lists.map(statement.subList(Math.max(0, statement.size() - 4), statement.size()), Token::sql));
        return Stream.of("with data", "with check option", "with local check option", "with cascaded check option")
                .filter(ending::endsWith)
                .mapToInt(words -> Token.unwritten(words, 0).size())
                .findFirst()
                .orElse(0);
    }

    private static Optional<Definition> selectedInto(List<Token> statement) {
        int into = find(statement, 0, "into");
        Cursor cursor = new Cursor(statement);
        cursor.moveTo(into + 1);
        while (cursor.peek().isAny("temp", "temporary", "unlogged", "table")) {
            cursor.next();
        }
        Token name = cursor.next();
        if (!statement.get(0).isAny("select", "with")
                || find(statement, 0, "select") > into
                || !name.isName()
                || !cursor.at("from")
                || !isBalanced(statement)) {
            return Optional.empty();
        }
        // What stands between two written tokens would be kept, so the FROM is written anew.
        List<Token> query = Lists.concat(
                statement.subList(0, into),
                Token.unwritten("from", cursor.next().span().start()));
        query.addAll(statement.subList(cursor.index(), statement.size()));
        int start = statement.get(0).span().start();
        return Optional.of(new Definition(start, false, false, Token.unwritten(name.sql() + " as", start), query));
    }

    /** The index of the first of these words outside brackets, or the size. */
    static int find(List<Token> tokens, int from, String... words) {
        Cursor cursor = new Cursor(tokens);
        int at = from;
        while (at < tokens.size() && !tokens.get(at).isAny(words)) {
            at = (tokens.get(at).opens() ? Math.max(at, cursor.partner(at)) : at) + 1;
        }
        return Math.min(at, tokens.size());
    }

    /** Takes CREATE, and the words after it that bear only on how long the thing lasts. */
    static boolean acceptCreate(Cursor cursor) {
        boolean creates = cursor.accept("create");
        while (creates && cursor.peek().isAny("or", "replace", "temp", "temporary", "materialized", "unlogged")) {
            cursor.next();
        }
        return creates;
    }

    static boolean acceptTable(Cursor cursor) {
        return cursor.accept("table", "if", "not", "exists") || cursor.accept("table");
    }

    /** Else a stray bracket could pair with one of those that WITH puts around the query. */
    static boolean isBalanced(List<Token> statement) {
        int depth = 0;
        for (int i = 0; i < statement.size() && depth >= 0; i++) {
            depth += statement.get(i).opens() ? 1 : statement.get(i).closes() ? -1 : 0;
        }
        return depth >= 0;
    }

    /** Whether the tokens may read a table of this name: it stands where a FROM item can. */
    static boolean mentions(List<Token> tokens, String name) {
        Cursor cursor = new Cursor(tokens);
        Deque<Boolean> inFrom = new ArrayDeque<>(List.of(false));
        while (!cursor.atEnd()) {
            boolean startsItem = cursor.peek(-1).isAny("table", "only")
                    || (inFrom.element() && cursor.peek(-1).isAny("from", "join", ",", "("));
            Token token = cursor.next();
            if (startsItem && token.isName() && token.value().equals(name) && !cursor.at(".")) {
                return true;
            } else if (token.opens()) {
                inFrom.push(startsItem);
            } else if (token.closes() && inFrom.size() > 1) {
                inFrom.pop();
            } else if (token.isAny("from", "select", "where", "group", "order")) {
                inFrom.pop();
                inFrom.push(token.is("from"));
            }
        }
        return false;
    }

    String name() {
        return heading.get(0).value();
    }
}
