package org.querymark.parse;

import java.util.List;
import java.util.Optional;

/**
 * A view or a table that a student creates on the way to a query, as it is to stand in a WITH clause.
 *
 * @param start the offset of the word CREATE
 * @param heading the name, any column names, and AS
 */
record Definition(int start, boolean recursive, List<Token> heading, List<Token> query) {
    /** For {@code CREATE VIEW} and {@code CREATE TABLE ... AS}. */
    static Optional<Definition> of(List<Token> statement) {
        Cursor cursor = new Cursor(statement);
        if (!acceptCreate(cursor)) {
            return Optional.empty();
        }
        boolean recursive = cursor.accept("recursive");
        if (!(cursor.accept("view") || acceptTable(cursor)) || !cursor.peek().isName()) {
            return Optional.empty();
        }
        int name = cursor.index();
        int as = cursor.token(name + 1).is("(") ? cursor.partner(name + 1) + 1 : name + 1;
        if (!cursor.token(as).is("as") || as + 1 >= statement.size() || !isBalanced(statement)) {
            return Optional.empty();
        }
        return Optional.of(new Definition(
                statement.get(0).span().start(),
                recursive,
                statement.subList(name, as + 1),
                statement.subList(as + 1, statement.size())));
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

    String name() {
        return heading.get(0).value();
    }
}
