package org.querymark.canonical.rewrite;

import org.querymark.query.Node;

/**
 * One way to say the same thing differently, at one kind of node. It must hold under NULLs, duplicates and empty
 * tables, keep the types of values, and keep ids unique.
 */
public abstract class Rule<T extends Node> {
    private final Class<T> subject;
    private final Tolerance tolerance;

    protected Rule(Class<T> subject) {
        this(subject, Tolerance.NO_FAILURES);
    }

    protected Rule(Class<T> subject, Tolerance tolerance) {
        this.subject = subject;
        this.tolerance = tolerance;
    }

    /** What is to stand in the node's place; the node itself, or an equal one, if the rule does not fire. */
    protected abstract Node apply(T node, Scope scope);

    public final String name() {
        return getClass().getSimpleName();
    }

    final Tolerance tolerance() {
        return tolerance;
    }

    /** Whether the rule may change the keys of ROLLUP, CUBE or GROUPING SETS. */
    protected boolean knowsGroupingSets() {
        return false;
    }

    /** Whether the rule is to be tried on nodes of this class. */
    boolean suits(Class<?> type) {
        return subject.isAssignableFrom(type);
    }

    final Node applyTo(Node node, Scope scope) {
        return apply(subject.cast(node), scope);
    }
}
