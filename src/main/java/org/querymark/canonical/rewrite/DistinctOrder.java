package org.querymark.canonical.rewrite;

import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Substitution;
import org.querymark.query.Identities;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.support.Lists;

/**
 * Under DISTINCT, a sort key must have the very form of a column. Rewritten apart, the two could end in different forms,
 * as the conditions change in between. So only the column is rewritten, and the key follows it.
 */
final class DistinctOrder {
    private DistinctOrder() {}

    static boolean followsColumn(Node child, Select select) {
        return select.distinct()
                && child instanceof SortKey key
                && Sameness.among(select.outputExpressions(), key.expression());
    }

    /** The parent, in which a child has just been replaced, with the sort keys that follow that child. */
    static Node followed(Node parent, Node before, Node after, Identities ids) {
        if (!(parent instanceof Select select && select.distinct())
                || !(before instanceof Output former && after instanceof Output column)) {
            return parent;
        }
        return select.withOrderBy(Lists.map(
                select.orderBy(),
                key -> Sameness.holds(key.expression(), former.expression())
                        ? new SortKey(Substitution.fresh(column.expression(), ids), key.descending(), key.nullsFirst())
                        : key));
    }
}
