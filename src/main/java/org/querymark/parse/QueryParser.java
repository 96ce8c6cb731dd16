package org.querymark.parse;

import java.util.Optional;
import org.querymark.parse.reader.TreeReader;
import org.querymark.schema.Schema;

/**
 * Reads SQL, in the schema's dialect, into the query tree. It checks names, and leaves types and grouping to the database, so a tree is no sign
 * that the query is valid.
 */
public final class QueryParser {
    private QueryParser() {}

    /** Throws {@link UnreadableQueryException} if the text gives no tree. */
    public static ParsedQuery parse(String text, Schema schema) {
        return parse(AnswerText.of(text, schema.dialect()), schema);
    }

    /** Throws {@link UnreadableQueryException} if the text gives no tree. */
    public static ParsedQuery parse(AnswerText answer, Schema schema) {
        return TreeReader.read(answer, schema);
    }

    /** The tree, or nothing if the text gives none. */
    public static Optional<ParsedQuery> tryParse(AnswerText answer, Schema schema) {
        return TreeReader.tryRead(answer, schema);
    }
}
