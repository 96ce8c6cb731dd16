package org.querymark.canonical.syntactic;

import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Comparison;
import org.querymark.query.Literal;
import org.querymark.query.Node;

/**
 * Turns {@code >} into {@code <}, and puts a constant on the right of {@code =} and {@code <>}.
 *
 * <pre>{@code
 *     a > b AND 1 = c
 * =>  b < a AND c = 1
 * }</pre>
 */
final class OrientComparison extends Rule<Comparison> {
    OrientComparison() {
        super(Comparison.class, Tolerance.ANYTHING);
    }

    @Override
    protected Node apply(Comparison comparison, Scope scope) {
        boolean symmetric = comparison.operator().flipped() == comparison.operator();
        return symmetric && comparison.left() instanceof Literal && !(comparison.right() instanceof Literal)
                ? comparison.flipped()
                : Conditions.ascending(comparison);
    }
}
