package org.querymark.canonical.syntactic;

import java.util.List;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;

/**
 * Drops a subquery's ORDER BY, unless a LIMIT, a DISTINCT ON or a window, its own or further out, can see the order.
 *
 * <pre>{@code
 *     SELECT count(*) FROM (SELECT x FROM t ORDER BY x) s
 * =>  SELECT count(*) FROM (SELECT x FROM t) s
 * }</pre>
 */
final class RemoveInnerOrderBy extends Rule<Query> {
    RemoveInnerOrderBy() {
        super(Query.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(Query query, Scope scope) {
        if (scope.isRoot() || scope.orderCounts()) {
            return query;
        }
        if (query instanceof Select select
                && !select.orderBy().isEmpty()
                && select.limit() == null
                && select.distinctOn().isEmpty()) {
            return select.withOrderBy(List.of());
        }
        return query instanceof SetOperation operation && operation.limit() == null
                ? new SetOperation(operation.operator(), operation.all(), operation.branches())
                : query;
    }
}
