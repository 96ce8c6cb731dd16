package org.querymark.edit;

import org.jspecify.annotations.Nullable;
import org.querymark.mistake.Mistake;
import org.querymark.query.Span;

/**
 * One change to a student's query, as it is charged and explained.
 *
 * @param cost in the units of the model answer's weighted size
 * @param span what to highlight in the text as it was submitted; null if the edit has no place there
 * @param mistake what it fixes; null in a grade that was stored without one
 */
public record Edit(
        Kind kind,
        Component component,
        double cost,
        @Nullable Span span,
        Hint hint,
        @Nullable Mistake mistake) {
    public enum Kind {
        INSERT,
        REMOVE,
        REPLACE,
        MOVE
    }

    public Edit(Kind kind, Component component, double cost, @Nullable Span span, Hint hint) {
        this(kind, component, cost, span, hint, null);
    }
}
