package org.querymark.canonical.syntactic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Comparison;
import org.querymark.query.Comparison.Operator;
import org.querymark.query.Condition;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.InSubquery;
import org.querymark.query.IsNull;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.Quantified;
import org.querymark.query.Row;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Turns IN and SOME into EXISTS, and NOT IN and ALL into NOT EXISTS of a row for which the comparison is false or
 * NULL. EXISTS is never NULL, so NULL must count as false here, or be impossible. A subquery that groups or limits its
 * rows is read as a table, since the comparison cannot go into its WHERE.
 *
 * <pre>{@code
 *     WHERE x IN (SELECT y FROM t)
 * =>  WHERE EXISTS (SELECT 1 FROM t WHERE x = y)
 * }</pre>
 */
final class QuantifierToExists extends Rule<Condition> {
    QuantifierToExists() {
        super(Condition.class);
    }

    @Override
    protected Node apply(Condition condition, Scope scope) {
        if (condition instanceof InSubquery in) {
            Operator operator = in.negated() ? Operator.NOT_EQUAL : Operator.EQUAL;
            return asExists(new Quantified(operator, in.operand(), in.negated(), in.query()), scope)
                    .orElse(in);
        }
        return condition instanceof Quantified some && !(some.operand() instanceof Row)
                ? asExists(some, scope).orElse(some)
                : condition;
    }

    private static Optional<Expression> asExists(Quantified test, Scope scope) {
        Select rows = test.query() instanceof Select select && Selects.isPlain(select)
                ? select
                : Selects.wrapping(test.query(), scope.ids());
        List<Expression> left = test.operand() instanceof Row row ? row.fields() : List.of(test.operand());
        List<Expression> right = Lists.map(rows.outputExpressions(), Types::settled);
        Facts inside = scope.block(rows).facts();
        boolean neverNull = left.stream().allMatch(scope.facts()::isNotNull)
                && right.stream().allMatch(inside::isNotNull);
        if (!Reads.onlyItsRow(test.operand()) || !(scope.nullCountsAsFalse() || neverNull)) {
            return Optional.empty();
        }
        List<Expression> conditions = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            Comparison comparison = new Comparison(test.operator(), left.get(i), right.get(i));
            conditions.add(test.all() ? fails(comparison, inside, scope) : Conditions.ascending(comparison));
        }
        return Optional.of(new Exists(Selects.filtered(rows, conditions).withOutputs(Selects.ANY_ROW), test.all()));
    }

    private static Expression fails(Comparison comparison, Facts facts, Scope scope) {
        List<Expression> cases = Conditions.disjuncts(Conditions.notTrue(comparison, scope.ids()));
        return Or.of(Lists.filter(cases, each -> !(each instanceof IsNull test && facts.isNotNull(test.operand()))));
    }
}
