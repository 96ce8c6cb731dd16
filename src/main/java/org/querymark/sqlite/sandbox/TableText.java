package org.querymark.sqlite.sandbox;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.schema.Check;
import org.querymark.sqlite.text.SqliteLexer;

/**
 * What SQLite tells of a table only through the text of its CREATE TABLE.
 *
 * @param collated the columns that have a collation other than BINARY
 */
record TableText(List<Check> checks, Set<String> collated) {
    static TableText of(String table, String sql) {
        Cursor cursor = new Cursor(SqliteLexer.tokens(sql));
        while (!cursor.atEnd() && !cursor.accept("(")) {
            cursor.next();
        }
        List<Check> checks = new ArrayList<>();
        Set<String> collated = new HashSet<>();
        String column = SqliteLexer.fold(cursor.peek().value());
        while (!cursor.atEnd()) {
            Token token = cursor.next();
            if (token.is(",")) {
                column = SqliteLexer.fold(cursor.peek().value());
            } else if (token.is("collate")
                    && !SqliteLexer.fold(cursor.peek().value()).equals("binary")) {
                collated.add(column);
            } else if (token.is("check")) {
                String name = cursor.peek(-3).is("constraint")
                        ? cursor.peek(-2).value()
                        : table + "_check" + (checks.size() + 1);
                checks.add(new Check(
                        name,
                        cursor.peek(1)
                                .span()
                                .cover(cursor.token(cursor.partner(cursor.index()) - 1)
                                        .span())
                                .of(sql)));
            } else if (token.opens()) {
                cursor.moveTo(cursor.partner(cursor.index() - 1) + 1);
            }
        }
        return new TableText(checks, collated);
    }
}
