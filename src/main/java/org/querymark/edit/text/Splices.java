package org.querymark.edit.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.querymark.edit.draft.InapplicableEditException;
import org.querymark.query.Span;

/** Replacements within one stretch of a text. They must not overlap. */
final class Splices {
    private record Splice(Span span, String replacement) {}

    private final String text;
    private final Span whole;
    private final List<Splice> splices = new ArrayList<>();

    Splices(String text, Span whole) {
        this.text = text;
        this.whole = whole;
    }

    void replace(Span span, String replacement) {
        splices.add(new Splice(span, replacement));
    }

    /** Insertions at one place keep the order in which they were made. */
    void insert(int offset, String insertion) {
        replace(new Span(offset, offset), insertion);
    }

    /** Throws {@link InapplicableEditException} if the replacements do not fit together. */
    String apply() {
        splices.sort(Comparator.<Splice>comparingInt(each -> each.span().start())
                .thenComparingInt(each -> each.span().end()));
        StringBuilder result = new StringBuilder();
        int done = whole.start();
        for (Splice splice : splices) {
            if (splice.span().start() < done || splice.span().end() > whole.end()) {
                throw new InapplicableEditException();
            }
            append(result, text.substring(done, splice.span().start()));
            append(result, splice.replacement());
            done = splice.span().end();
        }
        append(result, text.substring(done, whole.end()));
        return result.toString();
    }

    /** {@code SELECT*FROM} has no spaces to keep a new word apart from the old ones. */
    private static void append(StringBuilder result, String piece) {
        if (!result.isEmpty()
                && !piece.isEmpty()
                && Character.isJavaIdentifierPart(result.charAt(result.length() - 1))
                && Character.isJavaIdentifierPart(piece.charAt(0))) {
            result.append(' ');
        }
        result.append(piece);
    }
}
