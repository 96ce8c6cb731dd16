package org.querymark.sqlite.reader;

import java.util.List;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.Token;
import org.querymark.schema.Dialect;
import org.querymark.schema.Schema;

/**
 * Reads SQLite into the query tree, whose nodes mean what they do in PostgreSQL. It checks names, and leaves the rest
 * to SQLite, so a tree is no sign that the query is valid.
 */
public final class SqliteReader {
    private SqliteReader() {}

    /** Throws {@link UnreadableQueryException} if the tokens give no tree. */
    public static ParsedQuery read(String text, List<Token> tokens, Schema schema) {
        Reading reading = new Reading(text, tokens, schema, List.of());
        return new ParsedQuery(text, result(reading).query(), reading.places, Dialect.SQLITE);
    }

    static Result result(Reading reading) {
        Result result = new CompoundParser(reading, Names.NONE).read();
        if (!reading.cursor.atEnd()) {
            throw reading.cursor.unexpected();
        }
        return result;
    }
}
