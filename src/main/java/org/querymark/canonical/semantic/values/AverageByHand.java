package org.querymark.canonical.semantic.values;

import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Aggregate;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Operation;
import org.querymark.schema.SqlType;

/**
 * Reads a numeric sum divided by its count as an average, which PostgreSQL works out in that way. Integers divide
 * otherwise.
 *
 * <pre>{@code
 *     sum(salary) / count(salary)
 * =>  avg(salary)
 * }</pre>
 */
public final class AverageByHand extends Rule<Operation> {
    public AverageByHand() {
        super(Operation.class);
    }

    @Override
    protected Node apply(Operation division, Scope scope) {
        if (!division.operator().equals("/") || division.type().kind() != SqlType.Kind.NUMERIC) {
            return division;
        }
        Expression divisor = Hazards.withoutCastToNumeric(division.right());
        if (divisor instanceof FunctionCall call
                && call.name().equals("nullif")
                && call.arguments().indexOf(Literal.of(0)) == 1) {
            divisor = call.arguments().get(0);
        }
        if (Hazards.withoutCastToNumeric(division.left()) instanceof Aggregate sum
                && divisor instanceof Aggregate count
                && Aggregates.isSumAndItsCount(sum, count)
                && Types.isExactNumber(sum.type())) {
            boolean sameRows = !count.arguments().isEmpty()
                    || scope.rowFacts().isNotNull(sum.arguments().get(0));
            return sameRows ? new Aggregate("avg", false, sum.arguments()) : division;
        }
        return division;
    }
}
