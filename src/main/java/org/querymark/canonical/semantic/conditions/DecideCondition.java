package org.querymark.canonical.semantic.conditions;

import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.parts.EqualityClasses;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.And;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Or;

/**
 * Replaces a condition by TRUE or FALSE where the schema and the conditions around it decide it: an implied bound, a
 * NULL test of a NOT NULL column, an EXISTS that a row of the enclosing blocks satisfies.
 *
 * <pre>{@code
 *     WHERE x > 5 AND (x > 1 OR p) AND id IS NOT NULL
 * =>  WHERE x > 5
 * }</pre>
 */
public final class DecideCondition extends Rule<Expression> {
    public DecideCondition() {
        super(Expression.class);
    }

    @Override
    protected Node apply(Expression expression, Scope scope) {
        if (scope.nullCountsAsFalse() && Constants.isNull(expression)) {
            return Literal.FALSE;
        } else if (expression instanceof And and) {
            return and.operands().contains(Literal.FALSE) ? Literal.FALSE : and;
        } else if (!(expression instanceof Condition) || joinsOwnColumn(expression, scope)) {
            return expression;
        } else if (scope.facts().implies(expression)) {
            return Literal.TRUE;
        } else if (expression instanceof Or) {
            return expression;
        }
        Expression opposite = scope.nullCountsAsFalse() && !Reads.hasSubquery(expression)
                ? Conditions.notTrue(expression, scope.ids())
                : Conditions.negation(expression);
        boolean unknown = scope.nullCountsAsFalse()
                && Conditions.strictOperands(expression).stream().anyMatch(Constants::isNull);
        return unknown || scope.facts().implies(opposite) ? Literal.FALSE : expression;
    }

    /** The block's equality classes see to these, at less cost. */
    private static boolean joinsOwnColumn(Expression condition, Scope scope) {
        return condition instanceof Comparison link
                && EqualityClasses.isLink(link)
                && link.right() instanceof ColumnRef
                && Reads.any(link, scope.blockIds());
    }
}
