package org.querymark.repair.text;

import org.jspecify.annotations.Nullable;
import org.querymark.query.Span;

/**
 * New text in place of a stretch of the old.
 *
 * @param copiedFrom where in the old text the new text stood, if it is moved there unchanged
 */
public record Splice(Span span, String text, @Nullable Span copiedFrom) {
    public static Splice replace(Span span, String text) {
        return new Splice(span, text, null);
    }

    public static Splice insert(int offset, String text) {
        return replace(new Span(offset, offset), text);
    }
}
