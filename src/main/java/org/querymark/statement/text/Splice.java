package org.querymark.statement.text;

import java.util.List;
import org.querymark.query.Span;

/** Puts a text in the place of a span. */
public record Splice(Span span, String text) {
    public static Splice at(int offset, String text) {
        return new Splice(new Span(offset, offset), text);
    }

    /** Takes an item out of a list, with the comma before it or, if no item before it stays, the one after it. */
    public static Splice removing(List<Phrase> items, int index, boolean followsOne) {
        Span own = items.get(index).span();
        return new Splice(
                followsOne
                        ? new Span(items.get(index - 1).span().end(), own.end())
                        : index + 1 < items.size()
                                ? new Span(
                                        own.start(), items.get(index + 1).span().start())
                                : own,
                "");
    }
}
