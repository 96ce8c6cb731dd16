package org.querymark.canonical.rewrite;

import java.util.List;
import java.util.function.UnaryOperator;
import org.querymark.canonical.facts.Facts;
import org.querymark.query.And;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.OuterJoin;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/** A rule for several conditions at once, in a place where NULL counts as false. */
public abstract class ConditionListRule extends Rule<Node> {
    protected ConditionListRule(Tolerance tolerance) {
        super(Node.class, tolerance);
    }

    /**
     * For a WHERE, a HAVING, an ON or an AND: conditions that are all true just where these are.
     *
     * @param facts what holds for the rows that the conditions are tested on
     */
    protected abstract List<Expression> allOf(List<Expression> conditions, Facts facts);

    /** For an OR: conditions of which one is true just where one of these is. */
    protected abstract List<Expression> anyOf(List<Expression> conditions, Facts facts);

    @Override
    final boolean suits(Class<?> type) {
        return List.of(Select.class, OuterJoin.class, And.class, Or.class).contains(type);
    }

    @Override
    protected final Node apply(Node node, Scope scope) {
        if (node instanceof Select select) {
            List<Expression> where =
                    changed(select.where(), all -> allOf(all, scope.facts().with(select.from(), List.of())));
            List<Expression> having = changed(
                    select.having(), all -> allOf(all, scope.block(select).resultFacts()));
            return where.equals(select.where()) && having.equals(select.having())
                    ? select
                    : select.withWhere(where).withHaving(having);
        } else if (node instanceof OuterJoin join) {
            Facts facts = scope.facts().with(List.of(join.left(), join.right()), List.of());
            return new OuterJoin(join.kind(), join.left(), join.right(), changed(join.on(), all -> allOf(all, facts)));
        } else if (node instanceof And and && scope.nullCountsAsFalse()) {
            return And.of(changed(and.operands(), all -> allOf(all, scope.facts())));
        } else if (node instanceof Or or && scope.nullCountsAsFalse()) {
            return Or.of(changed(or.operands(), any -> anyOf(any, scope.facts())));
        }
        return node;
    }

    private static List<Expression> changed(List<Expression> conditions, UnaryOperator<List<Expression>> change) {
        List<Expression> changed = conditions.isEmpty() ? conditions : change.apply(conditions);
        return changed.equals(conditions) || Lists.sameElements(changed, conditions) ? conditions : changed;
    }
}
