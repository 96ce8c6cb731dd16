package org.querymark.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.querymark.query.Span;

/** A student's {@code DROP VIEW} or {@code DROP TABLE}, which is ignored if it only clears away the answer's own. */
final class Drop {
    private Drop() {}

    static boolean isOne(List<Token> statement) {
        Cursor cursor = new Cursor(statement);
        return cursor.at("drop", "view") || cursor.at("drop", "materialized", "view") || cursor.at("drop", "table");
    }

    /** Why it cannot be ignored among these statements, if it cannot. */
    static Optional<Problem> problem(List<Token> drop, List<List<Token>> statements) {
        Cursor cursor = new Cursor(drop);
        Span place = cursor.next().span();
        cursor.accept("materialized");
        String kind = cursor.next().value();
        // A table that the answer does not create may be one of the question's.
        boolean mayBeAbsent = cursor.accept("if", "exists") && kind.equals("view");
        List<Token> names = new ArrayList<>();
        do {
            names.add(cursor.next());
        } while (cursor.accept(","));
        if (cursor.peek().isAny("cascade", "restrict")) {
            cursor.next();
        }
        if (!cursor.atEnd() || !names.stream().allMatch(Token::isName)) {
            return Optional.of(new Problem(
                    "This DROP " + kind.toUpperCase(Locale.ROOT) + " cannot be read. It can be left out.", place));
        }
        List<String> own =
                statements.stream().flatMap(each -> created(each).stream()).toList();
        return names.stream()
                .filter(name -> !mayBeAbsent && !own.contains(name.value()))
                .findFirst()
                .map(name -> new Problem(
                        "The answer creates no " + kind + " `" + name.sql() + "` that it could drop.", place));
    }

    private static Optional<String> created(List<Token> statement) {
        return Definition.of(statement)
                .map(Definition::name)
                .or(() -> DeclaredTable.of(statement).map(table -> table.name().value()));
    }
}
