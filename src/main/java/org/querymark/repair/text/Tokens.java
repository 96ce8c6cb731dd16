package org.querymark.repair.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.query.Span;
import org.querymark.schema.Dialect;

/** A text as tokens, with its brackets paired. Any index may be asked for: outside the text stands an empty symbol. */
public final class Tokens {
    private final String text;
    private final List<Token> list;
    private final Token beforeStart = edge(0);
    private final Token afterEnd;
    private final int[] partners;
    private final int[] openers;

    public Tokens(String text, Dialect dialect) {
        this.text = text;
        this.list = Syntax.of(dialect).tokens(text);
        this.afterEnd =
                edge(list.isEmpty() ? 0 : list.get(list.size() - 1).span().end());
        this.partners = new int[list.size()];
        this.openers = new int[list.size() + 1];
        Arrays.fill(partners, -1);
        int open = -1;
        for (int i = 0; i < list.size(); i++) {
            openers[i] = open;
            if (is(i, "(", "[")) {
                open = i;
            } else if (open >= 0 && is(i, is(open, "(") ? ")" : "]")) {
                partners[i] = open;
                partners[open] = i;
                open = openers[open];
            }
        }
        openers[list.size()] = open;
    }

    public int size() {
        return list.size();
    }

    /** Whether a quote or comment is left open, so that the tokens after it are not what they seem. */
    public boolean endsUnclosed() {
        return is(size() - 1, Token.Kind.UNCLOSED);
    }

    public Range all() {
        return new Range(0, size());
    }

    public Token get(int index) {
        return index < 0 ? beforeStart : index < list.size() ? list.get(index) : afterEnd;
    }

    private static Token edge(int offset) {
        return new Token(Token.Kind.SYMBOL, "", new Span(offset, offset));
    }

    public String value(int index) {
        return get(index).value();
    }

    /** Whether the token is one of these lower-case words or symbols. */
    public boolean is(int index, String... texts) {
        return get(index).isAny(texts);
    }

    public boolean is(int index, Token.Kind kind) {
        return get(index).kind() == kind;
    }

    public boolean isName(int index) {
        return get(index).isName();
    }

    public boolean isConstant(int index) {
        return is(index, Token.Kind.STRING) || is(index, Token.Kind.NUMBER);
    }

    /** The bracket that pairs with this one, or -1. */
    public int partner(int index) {
        return index >= 0 && index < size() ? partners[index] : -1;
    }

    /** The innermost bracket that is open at this token, or -1. */
    public int opener(int index) {
        return index >= 0 && index <= size() ? openers[index] : -1;
    }

    /** The index after this token, or after the whole bracket that it opens. */
    public int skip(int index) {
        return Math.max(index, partner(index)) + 1;
    }

    /** The first token that ends after the offset, or {@link #size}. */
    public int indexAt(int offset) {
        return all().indexes()
                .filter(i -> get(i).span().end() > offset)
                .findFirst()
                .orElse(size());
    }

    /** The first wanted token of the range outside its brackets, or the range's end. */
    public int find(Range range, IntPredicate wanted) {
        int index = range.from();
        while (index < range.to() && !wanted.test(index)) {
            index = skip(index);
        }
        return Math.min(index, range.to());
    }

    /** The items of a list, between the commas outside its brackets. */
    public List<Range> items(Range range) {
        List<Range> items = new ArrayList<>();
        for (int from = range.from(); from < range.to(); ) {
            int end = find(new Range(from, range.to()), i -> is(i, ","));
            items.add(new Range(from, end));
            from = end + 1;
        }
        return items;
    }

    /** Whether the name stands before a dot anywhere. */
    public boolean isQualifier(String name) {
        return all().indexes().anyMatch(i -> is(i + 1, ".") && value(i).equals(name));
    }

    /** Whether the token is a bracket around a query. */
    public boolean opensQuery(int index) {
        return is(index, "(") && is(index + 1, "select", "with", "values");
    }

    public Span span(Range range) {
        Span first = get(range.from()).span();
        return range.isEmpty()
                ? new Span(first.start(), first.start())
                : first.cover(get(range.last()).span());
    }

    public String text() {
        return text;
    }

    public String text(int index) {
        return get(index).span().of(text);
    }

    public String text(Range range) {
        return span(range).of(text);
    }

    /** The range in one standard spelling, for comparing it with another. */
    public String normal(Range range) {
        return range.indexes().mapToObj(i -> get(i).sql()).collect(Collectors.joining(" "));
    }

    /** The same for texts that differ in layout alone. In {@code 1AND} the layout is the error, so there it counts. */
    public String spelling() {
        return all().indexes()
                .mapToObj(i -> get(i).sql() + (runsIntoWord(i) ? "" : " "))
                .collect(Collectors.joining());
    }

    private boolean runsIntoWord(int index) {
        return is(index, Token.Kind.NUMBER)
                && is(index + 1, Token.Kind.WORD)
                && get(index).span().end() == get(index + 1).span().start();
    }

    /** Keywords in capitals, unless the student's first word is in lower case. */
    public String keyword(String words) {
        int first = 0;
        while (is(first, "(")) {
            first++;
        }
        boolean lower = text(first).equals(text(first).toLowerCase(Locale.ROOT));
        return lower ? words.toLowerCase(Locale.ROOT) : words.toUpperCase(Locale.ROOT);
    }
}
