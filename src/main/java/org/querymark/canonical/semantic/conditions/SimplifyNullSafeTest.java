package org.querymark.canonical.semantic.conditions;

import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Comparison;
import org.querymark.query.Comparison.Operator;
import org.querymark.query.IsNull;
import org.querymark.query.Node;

/**
 * Spells IS [NOT] DISTINCT FROM with {@code =} and {@code <>}, where a side that is never NULL allows it.
 *
 * <pre>{@code
 *     WHERE x IS NOT DISTINCT FROM 1
 * =>  WHERE x = 1
 * }</pre>
 */
public final class SimplifyNullSafeTest extends Rule<Comparison> {
    public SimplifyNullSafeTest() {
        super(Comparison.class);
    }

    @Override
    protected Node apply(Comparison test, Scope scope) {
        if (!Conditions.isNullSafe(test) || Conditions.comparesRows(test)) {
            return test;
        }
        boolean differs = test.operator() == Operator.DISTINCT;
        if (Constants.isNull(test.right())) {
            return new IsNull(test.left(), differs);
        }
        boolean left = scope.facts().isNotNull(test.left());
        boolean right = scope.facts().isNotNull(test.right());
        Comparison equal = Comparison.equal(test.left(), test.right());
        if ((left && right) || ((left || right) && scope.nullCountsAsFalse())) {
            return differs ? Conditions.notTrue(equal, scope.ids()) : equal;
        }
        return test;
    }
}
