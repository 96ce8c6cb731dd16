package org.querymark.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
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

    // A cast to an interface is slow on Java 17, so only the children that change are cast.
    Expression of(Expression child) {
        Node replacement = replacement(child);
        return replacement == null ? child : (Expression) replacement;
    }

    Query of(Query child) {
        Node replacement = replacement(child);
        return replacement == null ? child : (Query) replacement;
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

    <T extends Node> T of(T child, Class<T> type) {
        Node replacement = replacement(child);
        return replacement == null ? child : type.cast(replacement);
    }

    <T extends Node> List<T> of(List<T> children, Class<T> type) {
        List<T> replaced = null;
        for (int i = 0; i < children.size(); i++) {
            Node replacement = replacement(children.get(i));
            if (replacement != null) {
                replaced = replaced == null ? new ArrayList<>(children) : replaced;
                replaced.set(i, type.cast(replacement));
            }
        }
        return replaced == null ? children : replaced;
    }

    /** Null if the child stays. */
    @SuppressWarnings("ReferenceEquality") // an equal copy is a change: source positions go by identity
    private @Nullable Node replacement(Node child) {
        Node replacement = replace.apply(child);
        changed |= replacement != child;
        return replacement == child ? null : replacement;
    }

    static boolean any(List<? extends Node> children, Predicate<Node> test) {
        for (int i = 0; i < children.size(); i++) {
            if (test.test(children.get(i))) {
                return true;
            }
        }
        return false;
    }
}
