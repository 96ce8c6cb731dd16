package org.querymark.canonical;

import java.util.List;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Types;
import org.querymark.query.Expression;
import org.querymark.query.Limit;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;
import org.querymark.query.ViewScan;
import org.querymark.query.With;

/** The ORDER BY and LIMIT of a whole query. */
record OuterOrder(Query query) {

    int keys() {
        return orderBy().size();
    }

    /** How many sort keys the query needs to give rows that it could give with all of them, and to fail as it would. */
    int fewestKeys() {
        Query body = body();
        Limit limit = body instanceof Select select
                ? select.limit()
                : body instanceof SetOperation operation ? operation.limit() : null;
        if ((limit != null && limit.withTies())
                || (body instanceof Select select && !select.distinctOn().isEmpty())) {
            return keys();
        }
        int fewest = keys();
        while (fewest > (limit == null ? 0 : 1)
                && isHarmless(orderBy().get(fewest - 1).expression(), body)) {
            fewest--;
        }
        return fewest;
    }

    /** A key that the result does not show could fail, be invalid, or multiply the rows. */
    private static boolean isHarmless(Expression key, Query body) {
        if (key instanceof OutputColumn column) {
            return column.index() < body.width();
        }
        return body instanceof Select select
                && (select.outputExpressions().contains(key)
                        || (!select.distinct()
                                && Grouping.isLegal(select)
                                && !Types.isForeign(key.type())
                                && !Hazards.holdsFailure(key)
                                && !Trees.anyMatch(
                                        key, node -> Hazards.isUnpredictable(node) || node instanceof ViewScan)));
    }

    /** The query with only its first so many sort keys. */
    Query keeping(int keys) {
        if (query instanceof With with) {
            return new With(with.tables(), new OuterOrder(with.body()).keeping(keys));
        } else if (query instanceof SetOperation operation) {
            return new SetOperation(
                    operation.operator(),
                    operation.all(),
                    operation.branches(),
                    orderBy().subList(0, keys),
                    operation.limit());
        }
        return query instanceof Select select ? select.withOrderBy(orderBy().subList(0, keys)) : query;
    }

    private Query body() {
        return query instanceof With with ? new OuterOrder(with.body()).body() : query;
    }

    private List<SortKey> orderBy() {
        Query body = body();
        return body instanceof Select select
                ? select.orderBy()
                : body instanceof SetOperation operation ? operation.orderBy() : List.of();
    }
}
