package org.querymark.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Replaces the children of one node, keeping each to the type that its place needs. */
public final class Children {
    private final UnaryOperator<Node> replace;
    private boolean changed;

    Children(UnaryOperator<Node> replace) {
        this.replace = replace;
    }

    boolean changed() {
        return changed;
    }

    Expression of(Expression child) {
        return of(child, Expression.class);
    }

    Query of(Query child) {
        return of(child, Query.class);
    }

    List<Expression> of(List<Expression> children) {
        return of(children, Expression.class);
    }

    @Nullable
    Expression ofOptional(@Nullable Expression child) {
        return child == null ? null : of(child);
    }

    @Nullable
    Limit ofOptional(@Nullable Limit child) {
        return child == null ? null : of(child, Limit.class);
    }

    @SuppressWarnings("ReferenceEquality") // an equal copy is a change: source positions go by identity
    <T extends Node> T of(T child, Class<T> type) {
        Node replacement = replace.apply(child);
        changed |= replacement != child;
        return type.cast(replacement);
    }

    @SuppressWarnings("ReferenceEquality")
    <T extends Node> List<T> of(List<T> children, Class<T> type) {
        List<T> replaced = null;
        for (int i = 0; i < children.size(); i++) {
            T child = of(children.get(i), type);
            if (child != children.get(i)) {
                replaced = replaced == null ? new ArrayList<>(children) : replaced;
                replaced.set(i, child);
            }
        }
        return replaced == null ? children : replaced;
    }
}
