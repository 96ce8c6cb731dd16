package org.querymark.parse.reader;

import java.util.List;
import org.querymark.parse.Lexer;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.query.Notation;
import org.querymark.query.Query;
import org.querymark.schema.Dialect;
import org.querymark.schema.Schema;

/** How PostgreSQL is read and written. */
public final class PostgresSyntax implements Syntax {
    @Override
    public Dialect dialect() {
        return Dialect.POSTGRESQL;
    }

    @Override
    public List<Token> tokens(String text) {
        return Lexer.tokens(text);
    }

    @Override
    public ParsedQuery read(String text, List<Token> tokens, Schema schema) {
        Reading reading = new Reading(tokens, schema);
        Query query = new QueryReader(reading, Scope.NONE).read(Outline.parse(tokens, schema));
        if (!reading.cursor.atEnd()) {
            throw reading.cursor.unexpected();
        }
        return new ParsedQuery(text, query, reading.places);
    }

    @Override
    public Notation notation() {
        return Notation.POSTGRESQL;
    }
}
