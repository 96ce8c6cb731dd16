package org.querymark.canonical.semantic.conditions;

import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Comparison;
import org.querymark.query.IsNull;
import org.querymark.query.Literal;
import org.querymark.query.Node;

/**
 * Decides the comparison of a value with itself, where NULL counts as false. It is true only if the value is not NULL.
 *
 * <pre>{@code
 *     WHERE a = a OR b < b
 * =>  WHERE a IS NOT NULL OR FALSE
 * }</pre>
 */
public final class CompareWithItself extends Rule<Comparison> {
    public CompareWithItself() {
        super(Comparison.class);
    }

    @Override
    protected Node apply(Comparison comparison, Scope scope) {
        if (!scope.nullCountsAsFalse()
                || Conditions.comparesRows(comparison)
                || !Sameness.holds(comparison.left(), comparison.right())) {
            return comparison;
        }
        return switch (comparison.operator()) {
            case EQUAL, LESS_OR_EQUAL, GREATER_OR_EQUAL -> new IsNull(comparison.left(), true);
            case NOT_DISTINCT -> Literal.TRUE;
            case NOT_EQUAL, LESS, GREATER, DISTINCT -> Literal.FALSE;
        };
    }
}
