package org.querymark.parse.lex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Problem;
import org.querymark.parse.Token;
import org.querymark.parse.UnreadableQueryException;
import org.querymark.query.Span;

/** A place in a list of tokens. Past either end it gives an empty symbol, so that looking ahead never fails. */
public final class Cursor {
    private final List<Token> tokens;
    private final int[] partners;
    private final Token end;
    private int index;

    public Cursor(List<Token> tokens) {
        this.tokens = tokens;
        end = new Token(
                Token.Kind.SYMBOL,
                "",
                tokens.isEmpty()
                        ? new Span(0, 0)
                        : tokens.get(tokens.size() - 1).span());
        partners = new int[tokens.size()];
        Arrays.fill(partners, tokens.size());
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).opens()) {
                open.push(i);
            } else if (tokens.get(i).closes() && !open.isEmpty()) {
                partners[i] = open.pop();
                partners[partners[i]] = i;
            }
        }
    }

    public int index() {
        return index;
    }

    public void moveTo(int index) {
        this.index = index;
    }

    public boolean atEnd() {
        return index >= tokens.size();
    }

    public Token token(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : end;
    }

    /** The bracket that pairs with the one at {@code index}; past the end if none does. */
    public int partner(int index) {
        return index < tokens.size() ? partners[index] : tokens.size();
    }

    public Token peek() {
        return token(index);
    }

    public Token peek(int ahead) {
        return token(index + ahead);
    }

    public Token next() {
        return token(index++);
    }

    /** Whether these words or symbols come next. */
    public boolean at(String... words) {
        for (int i = 0; i < words.length; i++) {
            if (!peek(i).is(words[i])) {
                return false;
            }
        }
        return true;
    }

    public boolean accept(String... words) {
        boolean found = at(words);
        index += found ? words.length : 0;
        return found;
    }

    public void expect(String... words) {
        if (!accept(words)) {
            throw unexpected();
        }
    }

    /** A name in a place where even a reserved word is one. */
    public String label() {
        if (peek().kind() != Token.Kind.WORD && peek().kind() != Token.Kind.QUOTED_NAME) {
            throw unexpected();
        }
        return next().value();
    }

    /** Names between commas in parentheses; none if no parenthesis comes next. */
    public List<String> labels() {
        List<String> names = new ArrayList<>();
        if (accept("(")) {
            do {
                names.add(label());
            } while (accept(","));
            expect(")");
        }
        return names;
    }

    /** Reads one item for each that JSqlParser found, and the commas between them. */
    public <S, T> List<T> separated(List<S> items, Function<S, T> read) {
        List<T> results = new ArrayList<>();
        for (S item : items) {
            if (!results.isEmpty()) {
                expect(",");
            }
            results.add(read.apply(item));
        }
        return results;
    }

    /** The tokens from {@code start} to here. */
    public Span since(int start) {
        return token(start).span().cover(token(Math.max(start, index - 1)).span());
    }

    /** The tokens from {@code start} to here, in one standard spelling. */
    public String textSince(int start) {
        return IntStream.range(start, index).mapToObj(i -> token(i).sql()).collect(Collectors.joining(" "));
    }

    public UnreadableQueryException unexpected() {
        return refusal(atEnd() ? "The query ends too soon." : "`" + peek().sql() + "` was not expected here.");
    }

    public UnreadableQueryException refusal(String cause) {
        return new UnreadableQueryException(new Problem(cause, peek().span()));
    }

    /** A part that the tokens announce, which JSqlParser must therefore have found. */
    public <T> T found(@Nullable T part) {
        if (part == null) {
            throw unexpected();
        }
        return part;
    }
}
