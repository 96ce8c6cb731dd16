package org.querymark.parse.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.querymark.parse.Problem;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.Span;
import org.querymark.support.Lists;

/** A student's {@code DROP VIEW} or {@code DROP TABLE}, which may only clear away the answer's own. */
final class Drop {
    private Drop() {}

    static boolean isOne(List<Token> statement) {
        Cursor cursor = new Cursor(statement);
        return cursor.at("drop", "view") || cursor.at("drop", "materialized", "view") || cursor.at("drop", "table");
    }

    /** Takes what it names out of the definitions, or says why it cannot. One that is created only later is let pass. */
    static Optional<Problem> apply(List<Token> drop, List<List<Token>> statements, Definitions definitions) {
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
        boolean cascade = !cursor.accept("restrict") && cursor.accept("cascade");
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
                        "The answer creates no " + kind + " `" + name.sql() + "` that it could drop.", place))
                .or(() -> definitions
                        .drop(Lists.map(names, Token::value), cascade)
                        .map(view ->
                                new Problem("This cannot be dropped while the view `" + view + "` reads it.", place)));
    }

    private static Optional<String> created(List<Token> statement) {
        return Definition.of(statement)
                .map(Definition::name)
                .or(() -> DeclaredTable.of(statement).map(table -> table.name().value()));
    }
}
