package org.querymark.canonical.semantic.subqueries;

import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Keys;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Condition;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.IsNull;
import org.querymark.query.Node;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * Turns a test of a scalar subquery into EXISTS of a row that passes it. A key must limit the subquery to one row,
 * since a second would be an error, and NULL must count as false, since no row gives NULL.
 *
 * <pre>{@code
 *     WHERE (SELECT name FROM teacher WHERE id = c.teacher) = 'Ann'
 * =>  WHERE EXISTS (SELECT 1 FROM teacher WHERE id = c.teacher AND name = 'Ann')
 * }</pre>
 */
public final class LookupAsExists extends Rule<Condition> {
    public LookupAsExists() {
        super(Condition.class);
    }

    @Override
    protected Node apply(Condition test, Scope scope) {
        if (test instanceof IsNull isNull) {
            return lookup(isNull.operand(), scope)
                    .<Node>map(rows -> new Exists(
                            Selects.filtered(Selects.rowsOf(rows), List.of(new IsNull(valueOf(rows), true))),
                            !isNull.negated()))
                    .orElse(test);
        }
        if (scope.nullCountsAsFalse()) {
            for (Expression operand : Conditions.strictOperands(test)) {
                Select rows = lookup(operand, scope).orElse(null);
                if (rows != null && Reads.onlyItsRow(test)) {
                    Expression inside = (Expression) Trees.replace(test, operand, valueOf(rows));
                    return Conditions.exists(rows.from(), Lists.plus(rows.where(), inside));
                }
            }
        }
        return test;
    }

    private static Optional<Select> lookup(Expression operand, Scope scope) {
        return operand instanceof ScalarSubquery scalar
                        && scalar.query() instanceof Select select
                        && Selects.isPlain(select)
                        && Keys.hasAtMostOneRow(select, scope.workspace())
                ? Optional.of(select)
                : Optional.empty();
    }

    private static Expression valueOf(Select lookup) {
        return Types.settled(lookup.outputs().get(0).expression());
    }
}
