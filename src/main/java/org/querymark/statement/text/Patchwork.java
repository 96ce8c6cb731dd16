package org.querymark.statement.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Edit;
import org.querymark.query.Span;
import org.querymark.support.Lists;

/** A text that is put together from stretches of another and from new words. It knows where each part came from. */
public final class Patchwork {
    /** {@code origin} is what a copied piece was, and what a new one stands in for. */
    private record Piece(Span place, Span origin, boolean copied) {}

    private final String source;
    private final StringBuilder text = new StringBuilder();
    private final List<Piece> pieces = new ArrayList<>();

    public Patchwork(String source) {
        this.source = source;
    }

    /** A stretch of the source with the splices made. One that overlaps an earlier one is left out. */
    public static Patchwork spliced(String source, Span whole, List<Splice> splices) {
        Patchwork result = new Patchwork(source);
        int done = whole.start();
        for (Splice splice : splices.stream()
                .sorted(Comparator.<Splice>comparingInt(each -> each.span().start())
                        .thenComparingInt(each -> each.span().end()))
                .toList()) {
            if (splice.span().start() >= done) {
                result.copy(new Span(done, splice.span().start())).add(splice.text(), splice.span());
                done = splice.span().end();
            }
        }
        return result.copy(new Span(done, Math.max(done, whole.end())));
    }

    public static Patchwork spliced(String source, List<Splice> splices) {
        return spliced(source, new Span(0, source.length()), splices);
    }

    public Patchwork copy(Span span) {
        return append(span.of(source), span, true);
    }

    public Patchwork copy(Phrase phrase) {
        return phrase.isEmpty() ? this : copy(phrase.span());
    }

    public Patchwork add(String words, Span origin) {
        return append(words, origin, false);
    }

    private Patchwork append(String words, Span origin, boolean copied) {
        pieces.add(new Piece(new Span(text.length(), text.length() + words.length()), origin, copied));
        text.append(words);
        return this;
    }

    public String text() {
        return text.toString();
    }

    /** What the span was copied from or, if it is all new, what it stands in for. */
    public @Nullable Span back(@Nullable Span span) {
        if (span == null) {
            return null;
        }
        List<Piece> touched = Lists.filter(
                pieces,
                piece -> span.start() == span.end()
                        ? piece.place.start() <= span.start() && span.end() <= piece.place.end()
                        : piece.place.start() < span.end() && span.start() < piece.place.end());
        return touched.stream()
                .filter(Piece::copied)
                .map(piece -> {
                    int shift = piece.origin.start() - piece.place.start();
                    return new Span(
                            Math.max(span.start(), piece.place.start()) + shift,
                            Math.min(span.end(), piece.place.end()) + shift);
                })
                .reduce(Span::cover)
                .or(() -> touched.stream().map(Piece::origin).reduce(Span::cover))
                .orElse(null);
    }

    /** The edit with its place in the source. */
    public Edit back(Edit edit) {
        return new Edit(edit.kind(), edit.component(), edit.cost(), back(edit.span()), edit.hint(), edit.mistake());
    }
}
