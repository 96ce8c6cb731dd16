package org.querymark.sqlite;

import java.util.List;
import java.util.Set;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.query.Notation;
import org.querymark.schema.Dialect;
import org.querymark.schema.Schema;
import org.querymark.sqlite.reader.SqliteReader;
import org.querymark.sqlite.text.Affinity;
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

    /** A column converts a value only where nothing is lost, which a cast does not heed. */
    @Override
    public String stored(String value, String type) {
        return switch (Affinity.of(type)) {
            case NONE -> value;
            case TEXT -> "cast(" + value + " as text)";
            case REAL -> "case when %1$s = cast(%1$s as real) then cast(%1$s as real) else %1$s end".formatted(value);
            case INTEGER, NUMERIC ->
                "case when %1$s = cast(%1$s as integer) then cast(%1$s as integer) else %1$s end".formatted(value);
        };
    }

    @Override
    public String counted() {
        return "NULL";
    }

    @Override
    public boolean updatesInPlace() {
        return true;
    }

    @Override
    public Set<String> lackedInDefinitions() {
        return Set.of("or", "materialized", "unlogged", "recursive", "into");
    }
}
