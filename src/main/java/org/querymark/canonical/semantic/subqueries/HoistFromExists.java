package org.querymark.canonical.semantic.subqueries;

import java.util.List;
import java.util.Set;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.And;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Takes the conditions that read none of its rows out of an EXISTS or a NOT EXISTS.
 *
 * <pre>{@code
 *     EXISTS (SELECT 1 FROM b WHERE b.x = a.x AND a.y = 1)
 * =>  a.y = 1 AND EXISTS (SELECT 1 FROM b WHERE b.x = a.x)
 * }</pre>
 */
public final class HoistFromExists extends Rule<Exists> {
    public HoistFromExists() {
        super(Exists.class);
    }

    @Override
    protected Node apply(Exists exists, Scope scope) {
        if (!(exists.query() instanceof Select select) || !Selects.isPlain(select)) {
            return exists;
        }
        Set<Integer> local = Reads.ids(select.from());
        List<Expression> outside = Lists.filter(select.where(), condition -> !Reads.any(condition, local));
        if (outside.isEmpty() && !select.from().isEmpty()) {
            return exists;
        }
        List<Expression> inside = Lists.filter(select.where(), condition -> Reads.any(condition, local));
        Expression all = And.of(
                select.from().isEmpty() ? outside : Lists.plus(outside, Conditions.exists(select.from(), inside)));
        if (exists.negated()) {
            return Conditions.notTrue(all, scope.ids());
        }
        return scope.nullCountsAsFalse() || scope.facts().isNotNull(all) ? all : exists;
    }
}
