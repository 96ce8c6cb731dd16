package org.querymark.parse;

import org.querymark.query.Query;
import org.querymark.query.SourceMap;
import org.querymark.schema.Dialect;

/** A query's tree, with the text that it was read from and the places of its nodes there. */
public record ParsedQuery(String text, Query query, SourceMap sourceMap, Dialect dialect) {
    public ParsedQuery(String text, Query query, SourceMap sourceMap) {
        this(text, query, sourceMap, Dialect.POSTGRESQL);
    }
}
