package org.querymark.parse.answer;

import java.util.ArrayList;
import java.util.List;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.support.Lists;

/** Puts an answer's views and tables before its query as WITH tables, so that each name means what it did. */
final class WithClause {
    private WithClause() {}

    /** The runs of tokens that make up the one statement. */
    static List<List<Token>> around(List<Definition> definitions, List<Token> query) {
        if (definitions.isEmpty()) {
            return List.of(query);
        }
        Cursor rest = new Cursor(query);
        boolean ownWith = rest.accept("with");
        boolean recursive =
                (ownWith && rest.accept("recursive")) || definitions.stream().anyMatch(Definition::recursive);
        List<String> ownNames = ownWith ? tableNames(query, rest.index()) : List.of();
        boolean apart = namesClash(definitions, ownNames, recursive);

        List<List<Token>> runs = new ArrayList<>();
        runs.add(Token.unwritten(
                recursive && !apart ? "with recursive" : "with",
                definitions.get(0).start()));
        for (int i = 0; i < definitions.size(); i++) {
            add(definitions.get(i), apart, runs);
            if (i < definitions.size() - 1 || (ownWith && !apart)) {
                runs.add(Token.unwritten(",", end(definitions.get(i).query())));
            }
        }
        if (apart && ownWith) {
            runs.add(Token.unwritten("select * from (", query.get(0).span().start()));
            runs.add(query);
            runs.add(Token.unwritten(") as answer", end(query)));
        } else {
            runs.add(query.subList(rest.index(), query.size()));
        }
        return runs;
    }

    private static void add(Definition definition, boolean apart, List<List<Token>> runs) {
        List<Token> body = definition.query();
        String open = "(";
        String close = ")";
        if (apart && definition.recursive()) {
            open += "with recursive " + String.join(" ", Lists.map(definition.heading(), Token::sql)) + " (";
            close += " select * from " + definition.heading().get(0).sql() + ")";
        }
        runs.add(definition.heading());
        runs.add(Token.unwritten(open, body.get(0).span().start()));
        runs.add(body);
        runs.add(Token.unwritten(close, end(body)));
    }

    /** One WITH clause cannot hold a name twice, and under RECURSIVE each of its tables also sees itself and later ones. */
    private static boolean namesClash(List<Definition> definitions, List<String> ownNames, boolean recursive) {
        List<String> names = Lists.concat(Lists.map(definitions, Definition::name), ownNames);
        for (int i = 0; i < definitions.size(); i++) {
            Definition definition = definitions.get(i);
            List<String> unseen = names.subList(definition.recursive() ? i + 1 : i, names.size());
            if (ownNames.contains(definition.name())
                    || (recursive && unseen.stream().anyMatch(name -> Definition.mentions(definition.query(), name)))) {
                return true;
            }
        }
        return false;
    }

    private static List<String> tableNames(List<Token> query, int first) {
        Cursor cursor = new Cursor(query);
        cursor.moveTo(first);
        List<String> names = new ArrayList<>(List.of(cursor.next().value()));
        while (!cursor.atEnd() && !cursor.at("select")) {
            if (cursor.accept(",")) {
                names.add(cursor.peek().value());
            }
            cursor.moveTo((cursor.peek().opens() ? cursor.partner(cursor.index()) : cursor.index()) + 1);
        }
        return names;
    }

    private static int end(List<Token> tokens) {
        return tokens.get(tokens.size() - 1).span().end();
    }
}
