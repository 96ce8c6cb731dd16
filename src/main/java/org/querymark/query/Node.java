package org.querymark.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A part of a query tree. */
public sealed interface Node permits Query, Relation, Expression, Output, SortKey, Limit, CommonTable, Case.When {
    /** A copy whose children have been through {@code children}, in the order in which SQL writes them. */
    Node rebuild(Children children);

    /** This node with each child replaced; the very same node if {@code replace} gave each child back. */
    default Node mapChildren(UnaryOperator<Node> replace) {
        Children children = new Children(replace);
        Node rebuilt = rebuild(children);
        return children.changed() ? rebuilt : this;
    }

    default void forEachChild(Consumer<Node> action) {
        rebuild(new Children(child -> {
            action.accept(child);
            return child;
        }));
    }

    default List<Node> children() {
        List<Node> children = new ArrayList<>();
        forEachChild(children::add);
        return children;
    }
}
