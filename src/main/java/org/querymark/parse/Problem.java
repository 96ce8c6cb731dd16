package org.querymark.parse;

import org.jspecify.annotations.Nullable;
import org.querymark.query.Position;
import org.querymark.query.Span;

/**
 * Why a text is no valid answer, in plain words.
 *
 * @param span where in the person's own text, if the cause has a place
 */
public record Problem(String cause, @Nullable Span span) {
    /** The cause, after its line and column in {@code text}. */
    public String describe(String text) {
        if (span == null) {
            return cause;
        }
        Position position = Position.of(text, span.start());
        return "Line " + position.line() + ", column " + position.column() + ": " + cause;
    }
}
