package org.querymark.sqlite;

import java.util.List;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.query.Notation;
import org.querymark.schema.Dialect;
import org.querymark.schema.Schema;
import org.querymark.sqlite.reader.SqliteReader;
import org.querymark.sqlite.text.SqliteLexer;

/** How SQLite is read and written. */
public final class SqliteSyntax implements Syntax {
    private static final Notation NOTATION = new SqliteNotation();

    @Override
    public Dialect dialect() {
        return Dialect.SQLITE;
    }

    @Override
    public List<Token> tokens(String text) {
        return SqliteLexer.tokens(text);
    }

    @Override
    public ParsedQuery read(String text, List<Token> tokens, Schema schema) {
        return SqliteReader.read(text, tokens, schema);
    }

    @Override
    public Notation notation() {
        return NOTATION;
    }
}
