package org.querymark.edit.text;

import java.util.IdentityHashMap;
import java.util.Optional;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.Syntax;
import org.querymark.query.Comparison;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.SourceMap;
import org.querymark.query.Span;

/** An answer as it was typed: its text, and a tree in which no node stands in two places. */
public final class Original {
    private final String text;
    private final Syntax syntax;
    private final SourceMap parsed;
    private final IdentityHashMap<Node, Node> copies = new IdentityHashMap<>();
    private final Draft draft;

    public Original(ParsedQuery answer) {
        text = answer.text();
        syntax = Syntax.of(answer.dialect());
        parsed = answer.sourceMap();
        draft = new Draft((Query) copy(answer.query()), new Origins());
    }

    private Node copy(Node node) {
        Node copy = Queries.withChildren(
                node, node.children().stream().map(this::copy).toList());
        copies.put(copy, node);
        return copy;
    }

    public String text() {
        return text;
    }

    public Draft draft() {
        return draft;
    }

    /** The typed node that a node of some draft stands for, if it stands for one. */
    Optional<Node> typed(Node node) {
        return Optional.of(draft.origins().of(node)).filter(copies::containsKey);
    }

    /** Where the node that this one stands for was typed. */
    Optional<Span> span(Node node) {
        return typed(node).map(copies::get).flatMap(parsed::span);
    }

    Optional<Span> span(Node node, SourceMap.Part part) {
        return typed(node).map(copies::get).flatMap(typed -> parsed.span(typed, part));
    }

    /** The span with the parentheses around it. */
    Optional<Span> extent(Node node) {
        return span(node, SourceMap.Part.PARENTHESES).or(() -> span(node));
    }

    /** Whether NATURAL or USING stands for this condition, so that it has no text of its own. */
    boolean isImplied(Node node) {
        return typed(node)
                .filter(typed -> typed instanceof Comparison test
                        && span(test, SourceMap.Part.OPERATOR).isEmpty()
                        && span(test.left()).isEmpty())
                .isPresent();
    }

    public Syntax syntax() {
        return syntax;
    }
}
