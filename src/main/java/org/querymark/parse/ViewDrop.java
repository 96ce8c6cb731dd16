package org.querymark.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.querymark.query.Span;

/** A student's {@code DROP VIEW}, which is ignored if it only clears away the answer's own views. */
final class ViewDrop {
    private ViewDrop() {}

    static boolean isOne(List<Token> statement) {
        Cursor cursor = new Cursor(statement);
        return cursor.at("drop", "view") || cursor.at("drop", "materialized", "view");
    }

    /** Why it cannot be ignored among these statements, if it cannot. */
    static Optional<Problem> problem(List<Token> drop, List<List<Token>> statements) {
        Cursor cursor = new Cursor(drop);
        Span place = cursor.next().span();
        cursor.accept("materialized");
        cursor.expect("view");
        boolean ifExists = cursor.accept("if", "exists");
        List<Token> names = new ArrayList<>();
        do {
            names.add(cursor.next());
        } while (cursor.accept(","));
        if (cursor.peek().isAny("cascade", "restrict")) {
            cursor.next();
        }
        if (!cursor.atEnd() || !names.stream().allMatch(Token::isName)) {
            return Optional.of(new Problem("This DROP VIEW cannot be read. It can be left out.", place));
        }
        List<String> own = statements.stream()
                .flatMap(each -> ViewStatement.of(each).stream())
                .map(ViewStatement::name)
                .toList();
        return names.stream()
                .filter(name -> !ifExists && !own.contains(name.value()))
                .findFirst()
                .map(name -> new Problem("The answer creates no view `" + name.sql() + "` that it could drop.", place));
    }
}
