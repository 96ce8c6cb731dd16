package org.querymark.canonical.rewrite;

import java.util.List;
import java.util.function.Supplier;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.parts.Lists;
import org.querymark.query.And;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.Node;
import org.querymark.query.OuterJoin;
import org.querymark.query.Select;

/** A rule for conditions that must all be true: a WHERE, a HAVING, an ON, or an AND where NULL counts as false. */
public abstract class ConjunctionRule extends Rule<Node> {
    protected ConjunctionRule(Tolerance tolerance) {
        super(Node.class, tolerance);
    }

    /** Conditions that are all true just where these are. {@code facts} hold before any of them is tested. */
    protected abstract List<Expression> rewrite(List<Expression> conditions, Facts facts);

    @Override
    protected final Node apply(Node node, Scope scope) {
        if (node instanceof Select select) {
            List<Expression> where = changed(select.where(), () -> scope.facts().with(select.from(), List.of()));
            List<Expression> having =
                    changed(select.having(), () -> scope.block(select).resultFacts());
            return where.equals(select.where()) && having.equals(select.having())
                    ? select
                    : select.withWhere(where).withHaving(having);
        } else if (node instanceof OuterJoin join) {
            List<Expression> on =
                    changed(join.on(), () -> scope.facts().with(List.of(join.left(), join.right()), List.of()));
            return new OuterJoin(join.kind(), join.left(), join.right(), on);
        } else if (node instanceof InnerJoin join) {
            return new InnerJoin(
                    join.inputs(), changed(join.on(), () -> scope.facts().with(join.inputs(), List.of())));
        } else if (node instanceof And and && scope.nullCountsAsFalse()) {
            List<Expression> operands = changed(and.operands(), scope::facts);
            return operands.equals(and.operands()) ? and : And.of(operands);
        }
        return node;
    }

    private List<Expression> changed(List<Expression> conditions, Supplier<Facts> facts) {
        if (conditions.isEmpty()) {
            return conditions;
        }
        List<Expression> changed = rewrite(conditions, facts.get());
        return changed.equals(conditions) || Lists.sameElements(changed, conditions) ? conditions : changed;
    }
}
