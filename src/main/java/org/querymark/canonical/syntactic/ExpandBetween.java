package org.querymark.canonical.syntactic;

import java.util.List;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.And;
import org.querymark.query.Between;
import org.querymark.query.Comparison;
import org.querymark.query.Comparison.Operator;
import org.querymark.query.Expression;
import org.querymark.query.Node;

/**
 * Spells BETWEEN as two comparisons. PostgreSQL does the very same, and works the operand out twice too.
 *
 * <pre>{@code
 *     x BETWEEN 1 AND 5
 * =>  1 <= x AND x <= 5
 * }</pre>
 */
final class ExpandBetween extends Rule<Between> {
    ExpandBetween() {
        super(Between.class, Tolerance.ANYTHING);
    }

    @Override
    protected Node apply(Between between, Scope scope) {
        Expression within = new And(List.of(
                new Comparison(Operator.LESS_OR_EQUAL, between.low(), between.operand()),
                new Comparison(
                        Operator.LESS_OR_EQUAL, Substitution.fresh(between.operand(), scope.ids()), between.high())));
        return between.negated() ? Conditions.negation(within) : within;
    }
}
