package org.querymark.canonical.semantic.conditions;

import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.schema.SqlType;

/**
 * Reads {@code c = TRUE} as {@code c}, and, where NULL counts as false, IS TRUE and its kin as plain conditions.
 *
 * <pre>{@code
 *     WHERE settled = TRUE AND (x < 1) IS FALSE
 * =>  WHERE settled AND 1 <= x
 * }</pre>
 */
public final class SimplifyTruthTest extends Rule<Expression> {
    public SimplifyTruthTest() {
        super(Expression.class);
    }

    @Override
    protected Node apply(Expression test, Scope scope) {
        if (test instanceof Comparison comparison
                && comparison.left().type().equals(SqlType.BOOLEAN)
                && comparison.right() instanceof Literal truth
                && truth.kind() == Literal.Kind.BOOLEAN
                && (comparison.operator() == Comparison.Operator.EQUAL
                        || comparison.operator() == Comparison.Operator.NOT_EQUAL)) {
            return Conditions.equates(comparison) == truth.equals(Literal.TRUE)
                    ? comparison.left()
                    : Conditions.negation(comparison.left());
        }
        if (!(test instanceof Opaque opaque) || opaque.operands().size() != 1 || !scope.nullCountsAsFalse()) {
            return test;
        }
        Expression condition = opaque.operands().get(0);
        return switch (condition.type().equals(SqlType.BOOLEAN) ? String.join("?", opaque.fragments()) : "") {
            case "? is true" -> condition;
            case "? is false" -> Conditions.negation(condition);
            case "? is not true" -> Conditions.notTrue(condition, scope.ids());
            case "? is not false" -> Conditions.notTrue(Conditions.negation(condition), scope.ids());
            default -> test;
        };
    }
}
