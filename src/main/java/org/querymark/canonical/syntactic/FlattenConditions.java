package org.querymark.canonical.syntactic;

import java.util.List;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.And;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.OuterJoin;
import org.querymark.query.Select;
import org.querymark.schema.SqlType;

/**
 * Joins an AND within an AND, and an OR within an OR, into one; TRUE leaves the first, and FALSE the second.
 *
 * <pre>{@code
 *     a AND (b AND TRUE) AND c
 * =>  a AND b AND c
 * }</pre>
 */
final class FlattenConditions extends Rule<Node> {
    FlattenConditions() {
        super(Node.class, Tolerance.ANYTHING);
    }

    @Override
    protected Node apply(Node node, Scope scope) {
        if (node instanceof And and) {
            return keepingBoolean(and, And.of(Conditions.conjuncts(and.operands())));
        } else if (node instanceof Or or) {
            return keepingBoolean(or, Or.of(Conditions.disjuncts(or)));
        } else if (node instanceof Select select && (isNested(select.where()) || isNested(select.having()))) {
            return select.withWhere(Conditions.conjuncts(select.where()))
                    .withHaving(Conditions.conjuncts(select.having()));
        } else if (node instanceof InnerJoin join && isNested(join.on())) {
            return new InnerJoin(join.inputs(), Conditions.conjuncts(join.on()));
        } else if (node instanceof OuterJoin join && isNested(join.on())) {
            return new OuterJoin(join.kind(), join.left(), join.right(), Conditions.conjuncts(join.on()));
        }
        return node;
    }

    private static Expression keepingBoolean(Expression original, Expression flat) {
        return flat.type().equals(SqlType.BOOLEAN) ? flat : original;
    }

    private static boolean isNested(List<Expression> conditions) {
        for (Expression condition : conditions) {
            if (condition instanceof And || condition.equals(Literal.TRUE)) {
                return true;
            }
        }
        return false;
    }
}
