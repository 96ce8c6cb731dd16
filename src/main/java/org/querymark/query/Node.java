package org.querymark.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A part of a query tree. */
public sealed interface Node permits Query, Relation, Expression, Output, SortKey, Limit, CommonTable, Case.When {
    /** A copy whose children have been through {@code children}, in the order in which SQL writes them. */
    Node rebuild(Children children);

    /** This node with each child replaced; the very same node if {@code replace} gave each child back. */
    default Node mapChildren(UnaryOperator<Node> replace) {
        if (isLeaf()) {
            return this;
        }
        Children children = new Children(replace);
        Node rebuilt = rebuild(children);
        return children.changed() ? rebuilt : this;
    }

    /** Whether a child passes the test. They come in the order of {@link #rebuild}, and none after the first that does. */
    boolean anyChild(Predicate<Node> test);

    default void forEachChild(Consumer<Node> action) {
        anyChild(child -> {
            action.accept(child);
            return false;
        });
    }

    default List<Node> children() {
        List<Node> children = new ArrayList<>();
        anyChild(child -> !children.add(child));
        return children;
    }

    /** Half of a tree's nodes are of these kinds, so that rewriting gains much by not opening them. */
    private boolean isLeaf() {
        return this instanceof ColumnRef || this instanceof Literal || this instanceof TableScan;
    }
}
