package org.querymark.canonical.semantic;

import java.util.List;
import java.util.Set;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.And;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * Takes the conditions that read none of its rows out of a compared subquery that is one aggregate. Where they fail, it
 * is NULL, which must count as false here. A count is 0 instead, so it keeps them.
 */
final class HoistFromAggregate extends Rule<Comparison> {
    HoistFromAggregate() {
        super(Comparison.class);
    }

    @Override
    protected Node apply(Comparison comparison, Scope scope) {
        for (Expression operand :
                scope.nullCountsAsFalse() ? Conditions.strictOperands(comparison) : List.<Expression>of()) {
            if (operand instanceof ScalarSubquery scalar
                    && scalar.query() instanceof Select select
                    && Selects.soleAggregate(select)
                            .filter(Aggregates::isNullOnNothing)
                            .isPresent()) {
                Set<Integer> local = Reads.ids(select.from());
                List<Expression> outside = Lists.filter(select.where(), condition -> !Reads.any(condition, local));
                if (!outside.isEmpty()) {
                    Select inside =
                            select.withWhere(Lists.filter(select.where(), condition -> Reads.any(condition, local)));
                    return new And(Lists.plus(
                            outside, (Expression) Trees.replace(comparison, scalar, new ScalarSubquery(inside))));
                }
            }
        }
        return comparison;
    }
}
