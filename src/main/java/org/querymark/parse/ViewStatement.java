package org.querymark.parse;

import java.util.List;
import java.util.Optional;

/**
 * A student's {@code CREATE VIEW}.
 *
 * @param start the offset of the word CREATE
 * @param heading the name, any column names, and AS
 */
record ViewStatement(int start, boolean recursive, List<Token> heading, List<Token> query) {
    static Optional<ViewStatement> of(List<Token> statement) {
        Cursor cursor = new Cursor(statement);
        if (!cursor.accept("create")) {
            return Optional.empty();
        }
        while (cursor.peek().isAny("or", "replace", "temp", "temporary", "materialized")) {
            cursor.next();
        }
        boolean recursive = cursor.accept("recursive");
        if (!cursor.accept("view") || !cursor.peek().isName()) {
            return Optional.empty();
        }
        int name = cursor.index();
        int as = cursor.token(name + 1).is("(") ? cursor.partner(name + 1) + 1 : name + 1;
        if (!cursor.token(as).is("as") || as + 1 >= statement.size() || !isBalanced(statement)) {
            return Optional.empty();
        }
        return Optional.of(new ViewStatement(
                statement.get(0).span().start(),
                recursive,
                statement.subList(name, as + 1),
                statement.subList(as + 1, statement.size())));
    }

    /** Else a stray bracket could pair with one of those that WITH puts around the view. */
    private static boolean isBalanced(List<Token> statement) {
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
