package org.querymark.edit.text;

import java.util.IdentityHashMap;
import org.querymark.canonical.Canonicalizer;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Origins;
import org.querymark.parse.AnswerText;
import org.querymark.parse.QueryParser;
import org.querymark.parse.Syntax;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.SqlPrinter;
import org.querymark.query.Trees;
import org.querymark.schema.Schema;

/** Writes a draft as the student's own text with the edits made, and checks that the text says what the tree does. */
public final class FixedText {
    private final Original original;
    private final Schema schema;
    private final Canonicalizer canonicalizer;
    private final IdentityHashMap<Draft, String> known = new IdentityHashMap<>();

    public FixedText(Original original, Schema schema, Canonicalizer canonicalizer) {
        this.original = original;
        this.schema = schema;
        this.canonicalizer = canonicalizer;
    }

    public String of(Draft draft) {
        return known.computeIfAbsent(draft, this::write);
    }

    private String write(Draft draft) {
        if (Origins.identical(draft, original.draft())) {
            return original.text();
        }
        String printed = unnamed(draft.query());

        for (DraftText.Care care : DraftText.Care.values()) {
            String text = new DraftText(original, draft, care).whole();
            if (QueryParser.tryParse(AnswerText.of(text, schema.dialect()), schema)
                    .filter(read -> unnamed(read.query()).equals(printed)
                            || canonicalizer
                                    .canonicalize(read.query())
                                    .equals(canonicalizer.canonicalize(draft.query())))
                    .isPresent()) {
                return text;
            }
        }
        return Syntax.of(schema).print(draft.query());
    }

    /** Most texts give back the very tree, but for ids and the names of result columns, and then need no proof. */
    private static String unnamed(Query query) {
        return SqlPrinter.print((Query)
                Trees.rewrite(query, node -> node instanceof Output output ? new Output(output.expression()) : node));
    }
}
