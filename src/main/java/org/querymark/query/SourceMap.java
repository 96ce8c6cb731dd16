package org.querymark.query;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Where the nodes of a parsed tree were written. It goes by identity: a subtree that a rewrite leaves alone keeps its
 * place, and a rebuilt one is placed by what is left of it.
 *
 * <p>A span leaves out parentheses around the node. The outputs that a star stands for all have the star's span, and
 * the conditions of NATURAL or USING the span of those words; their columns have none.
 */
public final class SourceMap {
    /** Parts of a node that are not nodes themselves. Each span starts at the keyword. */
    public enum Part {
        /** The word SELECT, with DISTINCT, DISTINCT ON or ALL after it. */
        SELECT,
        FROM,
        WHERE,
        GROUP_BY,
        HAVING,
        WINDOW,
        ORDER_BY,
        /** The words that name a join, from NATURAL to JOIN; a set operator with its ALL; a comparison's operator. */
        OPERATOR,
        ON,
        USING,
        /** The word NATURAL. */
        NATURAL,
        /** The alias of an output, a source or a parenthesised join, with AS and any column aliases. */
        ALIAS,
        /** The star that an output comes from. */
        STAR,
        /** The node with all parentheses around it, if there are any. */
        PARENTHESES
    }

    private final IdentityHashMap<Node, Span> spans = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Map<Part, Span>> parts = new IdentityHashMap<>();

    /** Records where the node was written, and gives it back. */
    public <T extends Node> T put(T node, Span span) {
        spans.put(node, span);
        return node;
    }

    public void put(Node node, Part part, Span span) {
        parts.computeIfAbsent(node, unused -> new EnumMap<>(Part.class)).put(part, span);
    }

    /** Gives a rebuilt node the place and parts of the one that it stands for, and gives it back. */
    public <T extends Node> T inherit(T rebuilt, Node original) {
        span(original).ifPresent(span -> put(rebuilt, span));
        parts.getOrDefault(original, Map.of()).forEach((part, span) -> put(rebuilt, part, span));
        return rebuilt;
    }

    /** Where this very node was written. */
    public Optional<Span> span(Node node) {
        return Optional.ofNullable(spans.get(node));
    }

    public Optional<Span> span(Node node, Part part) {
        return Optional.ofNullable(parts.getOrDefault(node, Map.of()).get(part));
    }

    /** Where the node was written or, if it was rebuilt, the stretch that holds its written descendants. */
    public Optional<Span> locate(Node node) {
        return span(node)
                .or(() -> node.children().stream()
                        .flatMap(child -> locate(child).stream())
                        .reduce(Span::cover));
    }
}
