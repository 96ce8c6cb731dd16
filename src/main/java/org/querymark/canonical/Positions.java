package org.querymark.canonical;

import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Reads;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/** Names sort keys by position again where they repeat a subquery of the select list. SQL takes no copy for the same. */
final class Positions {
    private Positions() {}

    static Query restored(Query query) {
        return (Query) Trees.rewrite(
                query,
                node -> node instanceof Select select
                                && select.orderBy().stream().anyMatch(Reads::hasSubquery)
                        ? select.withOrderBy(Lists.map(select.orderBy(), key -> restored(key, select)))
                        : node);
    }

    private static SortKey restored(SortKey key, Select select) {
        int position = Reads.hasSubquery(key) ? Sameness.indexOf(select.outputExpressions(), key.expression()) : -1;
        return position < 0
                ? key
                : new SortKey(new OutputColumn(position, key.expression().type()), key.descending(), key.nullsFirst());
    }
}
