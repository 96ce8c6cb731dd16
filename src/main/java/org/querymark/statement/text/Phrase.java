package org.querymark.statement.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.querymark.parse.Token;
import org.querymark.query.Span;
import org.querymark.support.Lists;

/** Tokens that stand side by side in a text. There may be none. */
public record Phrase(String text, List<Token> tokens) {
    private static final int MAX_QUOTED = 80;

    public boolean isEmpty() {
        return tokens.isEmpty();
    }

    public int size() {
        return tokens.size();
    }

    /** Outside the phrase stands an empty symbol. */
    public Token token(int index) {
        return index >= 0 && index < size() ? tokens.get(index) : new Token(Token.Kind.SYMBOL, "", new Span(0, 0));
    }

    /** Whether these words or symbols stand at the index. */
    public boolean has(int index, String... words) {
        return IntStream.range(0, words.length).allMatch(i -> token(index + i).is(words[i]));
    }

    /** For a phrase that is not empty. */
    public Span span() {
        return tokens.get(0).span().cover(tokens.get(size() - 1).span());
    }

    /** As it was typed. */
    public String sql() {
        return isEmpty() ? "" : span().of(text);
    }

    /** On one line and in backquotes, for a hint. */
    public String quoted() {
        return "`" + sql().replaceAll("\\s+", " ") + "`";
    }

    /** Like {@link #quoted}, but cut short, to name a place. */
    public String shortened() {
        String quoted = quoted();
        return quoted.length() <= MAX_QUOTED
                ? quoted
                : quoted.substring(0, quoted.offsetByCodePoints(0, MAX_QUOTED / 2)) + " ...`";
    }

    /** Equal for phrases that differ in the case of words, in layout and in comments alone. */
    public String spelling() {
        return String.join(
                " ",
                Lists.map(
                        tokens,
                        token -> token.kind() == Token.Kind.WORD
                                ? token.value()
                                : token.span().of(text)));
    }

    public Phrase part(int from, int to) {
        int end = Math.min(to, size());
        return new Phrase(text, tokens.subList(Math.min(from, end), end));
    }

    public Phrase from(int index) {
        return part(index, size());
    }

    /** The index after the token, or after the bracket that it opens. */
    public int after(int index) {
        int depth = 0;
        do {
            depth += token(index).opens() ? 1 : token(index).closes() ? -1 : 0;
            index++;
        } while (depth > 0 && index < size());
        return index;
    }

    /** What stands in the bracket that opens at the index. */
    public Phrase inside(int index) {
        return part(index + 1, after(index) - 1);
    }

    /** The first of these words outside brackets, or the size. The FROM of IS DISTINCT FROM starts no clause. */
    public int find(int from, String... words) {
        int index = from;
        while (index < size() && (!token(index).isAny(words) || has(index - 1, "distinct", "from"))) {
            index = after(index);
        }
        return Math.min(index, size());
    }

    /** The parts between its commas. */
    public List<Phrase> items() {
        List<Phrase> items = new ArrayList<>();
        for (int start = 0; !isEmpty() && start <= size(); start = find(start, ",") + 1) {
            items.add(part(start, find(start, ",")));
        }
        return items;
    }

    /** Whether a word or a quoted name stands at the index. */
    public boolean hasName(int index) {
        return token(index).kind() == Token.Kind.WORD || token(index).kind() == Token.Kind.QUOTED_NAME;
    }

    /** The index after the name that starts here, which may have its schema before it. */
    public int afterName(int index) {
        return index + (has(index + 1, ".") ? 3 : 1);
    }

    /** The values of its words and quoted names, in their order. */
    public List<String> names() {
        return IntStream.range(0, size())
                .filter(this::hasName)
                .mapToObj(i -> token(i).value())
                .toList();
    }

    /** The index of the word that says what a statement does: its first, or the first after its WITH clause. */
    public int verbAt() {
        return has(0, "with") ? find(1, "select", "values", "insert", "replace", "update", "delete", "merge") : 0;
    }

    public String verb() {
        return token(verbAt()).value();
    }
}
