package org.querymark.canonical.semantic.unfolding;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.facts.EmptyAggregates;
import org.querymark.canonical.facts.Keys;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Aggregate;
import org.querymark.query.Case;
import org.querymark.query.Condition;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;

/**
 * Simplifies a subquery that has at most one row. An aggregate of it is its value or its presence, a value that reads
 * none of its columns is a CASE, and a strict operation is worked out outside it.
 *
 * <pre>{@code
 *     (SELECT max(name) FROM student WHERE id = 1)
 * =>  (SELECT name FROM student WHERE id = 1)
 * }</pre>
 */
public final class SimplifyScalarSubquery extends Rule<ScalarSubquery> {
    public SimplifyScalarSubquery() {
        super(ScalarSubquery.class);
    }

    @Override
    protected Node apply(ScalarSubquery scalar, Scope scope) {
        if (!(scalar.query() instanceof Select select)) {
            return scalar;
        }
        Aggregate aggregate = Selects.soleAggregate(select).orElse(null);
        if (aggregate != null && select.where().contains(Literal.FALSE)) {
            return EmptyAggregates.value(aggregate)
                    .map(value -> Types.keepingType(scalar, value))
                    .orElse(scalar);
        }
        Select rows = Selects.rowsOf(select);
        if ((aggregate == null && !Selects.isPlain(select)) || !Keys.hasAtMostOneRow(rows, scope.workspace())) {
            return scalar;
        }
        return aggregate == null ? lookup(scalar, select, scope) : ofOneRow(scalar, aggregate, rows);
    }

    private static Expression ofOneRow(ScalarSubquery scalar, Aggregate aggregate, Select rows) {
        if (aggregate.equals(Aggregate.countRows())) {
            return Types.keepingType(scalar, ifAny(rows, Literal.of(1), Literal.of(0)));
        }
        if (aggregate.filter() != null
                || !List.of("min", "max", "sum").contains(aggregate.name())
                || aggregate.arguments().size() != 1) {
            return scalar;
        }
        return Types.keepingType(scalar, new ScalarSubquery(rows.withOutputs(Selects.outputs(aggregate.arguments()))));
    }

    private static Expression lookup(ScalarSubquery scalar, Select select, Scope scope) {
        Expression value = Types.settled(select.outputs().get(0).expression());
        Set<Integer> local = Reads.ids(select.from());
        if (!Reads.any(value, local)) {
            return select.from().isEmpty() && select.where().isEmpty()
                    ? value
                    : ifAny(Selects.rowsOf(select), value, null);
        }
        if (value instanceof Condition || Conditions.strictOperands(value).isEmpty() || !Hazards.isRepeatable(select)) {
            return scalar;
        }
        return (Expression) value.mapChildren(operand -> Reads.any(operand, local)
                ? scope.ids().copy(new ScalarSubquery(select.withOutputs(List.of(new Output((Expression) operand)))))
                : operand);
    }

    private static Case ifAny(Select rows, Expression value, @Nullable Expression otherwise) {
        return new Case(null, List.of(new Case.When(new Exists(rows, false), value)), otherwise);
    }
}
