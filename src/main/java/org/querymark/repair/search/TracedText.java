package org.querymark.repair.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.querymark.query.Span;
import org.querymark.repair.core.Editor;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.SchemaNames;
import org.querymark.repair.text.Scopes;
import org.querymark.repair.text.Splice;
import org.querymark.repair.text.Tokens;

/** A text that knows, for each of its characters, which stretch of the submitted text it comes from or stands in for. */
public final class TracedText {
    private static final String OPERATOR_CHARACTERS = "+-*/<>=~!@#%^&|";

    private final String submitted;
    private final String text;
    private final int[] starts;
    private final int[] ends;

    private TracedText(String submitted, String text, int[] starts, int[] ends) {
        this.submitted = submitted;
        this.text = text;
        this.starts = starts;
        this.ends = ends;
    }

    public static TracedText of(String submitted) {
        int length = submitted.length();
        return new TracedText(
                submitted,
                submitted,
                IntStream.range(0, length).toArray(),
                IntStream.rangeClosed(1, length).toArray());
    }

    String submitted() {
        return submitted;
    }

    public String text() {
        return text;
    }

    /** The least stretch of the submitted text that holds the span's origins. It is empty for text that was added. */
    public Span toSubmitted(Span span) {
        int start = Integer.MAX_VALUE;
        int end = 0;
        for (int i = span.start(); i < Math.min(span.end(), text.length()); i++) {
            if (ends[i] > starts[i]) {
                start = Math.min(start, starts[i]);
                end = Math.max(end, ends[i]);
            }
        }
        if (start <= end) {
            return new Span(start, end);
        }
        int place = span.start() < text.length() ? starts[span.start()] : text.isEmpty() ? 0 : ends[text.length() - 1];
        return new Span(place, place);
    }

    /** What a stretch of the submitted text has become, with what was added at its ends. */
    String inPlaceOf(Span place) {
        int[] within = IntStream.range(0, text.length())
                .filter(i -> starts[i] >= place.start() && ends[i] <= place.end())
                .toArray();
        return within.length == 0 ? "" : text.substring(within[0], within[within.length - 1] + 1);
    }

    /** A hint's first level. It quotes the submitted text, whatever repairs have made of it, and names a token's clause. */
    public String where(Span place, Scopes scopes, int token) {
        Optional<String> clause = scopes.around(token).stream()
                .findFirst()
                .map(block -> block.clauseAt(token))
                .filter(around -> around.body().contains(token))
                .map(around -> "the " + around.kind().keyword() + " clause");
        return place.start() == place.end()
                ? "Look at " + clause.orElse("the query as a whole") + "."
                : "Look at " + Editor.quote(place.of(submitted))
                        + clause.map(name -> " in " + name).orElse("") + ".";
    }

    /** Whether these tokens of the text name a table or a column that the submitted text does not. */
    public boolean bringsInName(Tokens tokens, Range range, SchemaNames schema) {
        return !text.equals(submitted)
                && range.indexes()
                        .anyMatch(i ->
                                tokens.isName(i) && schema.knows(tokens.value(i)) && !wasSubmitted(tokens.value(i)));
    }

    private boolean wasSubmitted(String name) {
        return IntStream.rangeClosed(0, submitted.length() - name.length())
                .anyMatch(i -> submitted.regionMatches(true, i, name, 0, name.length())
                        && (i == 0 || !inWord(submitted.charAt(i - 1)))
                        && (i + name.length() == submitted.length() || !inWord(submitted.charAt(i + name.length()))));
    }

    /** The text with the splices made, or nothing if two of them overlap. Insertions at one place keep their order. */
    Optional<TracedText> with(List<Splice> splices) {
        List<Splice> ordered = new ArrayList<>(splices);
        ordered.sort(Comparator.comparingInt((Splice splice) -> splice.span().start())
                .thenComparingInt(splice -> splice.span().end()));
        Builder builder = new Builder();
        int done = 0;
        for (Splice splice : ordered) {
            Span span = splice.span();
            if (span.start() < done && !splice.text().isEmpty()) {
                return Optional.empty();
            }
            builder.copy(new Span(done, Math.max(done, span.start())));
            if (splice.copiedFrom() == null) {
                builder.add(splice.text(), toSubmitted(span));
            } else {
                builder.copy(splice.copiedFrom());
            }
            done = Math.max(done, span.end());
        }
        builder.copy(new Span(done, text.length()));
        return Optional.of(new TracedText(
                submitted,
                builder.out.toString(),
                builder.from.build().toArray(),
                builder.to.build().toArray()));
    }

    private final class Builder {
        private final StringBuilder out = new StringBuilder();
        private final IntStream.Builder from = IntStream.builder();
        private final IntStream.Builder to = IntStream.builder();

        void copy(Span span) {
            for (int i = span.start(); i < span.end(); i++) {
                append(text.charAt(i), starts[i], ends[i], i == span.start());
            }
        }

        void add(String added, Span origin) {
            for (int i = 0; i < added.length(); i++) {
                append(added.charAt(i), origin.start(), origin.end(), i == 0);
            }
        }

        private void append(char character, int start, int end, boolean seam) {
            if (seam && !out.isEmpty() && wouldFuse(out.charAt(out.length() - 1), character)) {
                append(' ', start, start, false);
            }
            out.append(character);
            from.add(start);
            to.add(end);
        }
    }

    private static boolean wouldFuse(char left, char right) {
        return (inWord(left) && inWord(right))
                || (OPERATOR_CHARACTERS.indexOf(left) >= 0 && OPERATOR_CHARACTERS.indexOf(right) >= 0);
    }

    private static boolean inWord(char character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }
}
