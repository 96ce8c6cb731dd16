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

    default void forEachChild(Consumer<Node> action) {
        if (!isLeaf()) {
            rebuild(new Children(child -> {
                action.accept(child);
                return child;
            }));
        }
    }

    /** Whether a child passes the test. Those after it are not tested. */
    default boolean anyChild(Predicate<Node> test) {
        if (isLeaf()) {
            return false;
        }
        boolean[] found = {false};
        rebuild(new Children(child -> {
            found[0] = found[0] || test.test(child);
            return child;
        }));
        return found[0];
    }

    default List<Node> children() {
        List<Node> children = new ArrayList<>();
        forEachChild(children::add);
        return children;
    }

    /** Half of a tree's nodes are of these kinds, so that the walks gain much by not opening them. */
    private boolean isLeaf() {
        return this instanceof ColumnRef || this instanceof Literal || this instanceof TableScan;
    }
}
