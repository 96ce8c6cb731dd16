package org.querymark.edit.goal;

import java.util.List;
import java.util.Set;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Queries;
import org.querymark.query.ColumnRef;
import org.querymark.query.DerivedTable;
import org.querymark.query.InnerJoin;
import org.querymark.query.OuterJoin;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/** Merges into their blocks the subqueries of FROM that only join, filter and project. */
final class Flattening {
    private Flattening() {}

    static Query of(Query query) {
        return (Query) Trees.rewrite(query, node -> node instanceof Select select ? flattened(select) : node);
    }

    private static Select flattened(Select select) {
        Set<Integer> padded = Joins.padded(select.from());
        Select flat = select;
        for (Source source : Trees.sources(select.from())) {
            if (source instanceof DerivedTable table
                    && !table.lateral()
                    && table.query() instanceof Select inner
                    && Queries.isPlain(inner)
                    && !inner.distinct()
                    && !inner.from().isEmpty()
                    && (!padded.contains(table.id()) || isFilterOfOneItem(inner))) {
                flat = merged(flat, table, inner, padded.contains(table.id()));
            }
        }
        return flat;
    }

    /** Under an outer join, a computed column would no longer be NULL where there is no match. */
    private static boolean isFilterOfOneItem(Select inner) {
        return inner.from().size() == 1 && inner.outputExpressions().stream().allMatch(ColumnRef.class::isInstance);
    }

    private static Select merged(Select select, DerivedTable table, Select inner, boolean padded) {
        boolean[] placed = {!padded};
        Select merged = (Select) Trees.rewrite(select, node -> {
            if (node instanceof OuterJoin join && !placed[0] && isOnlyPadded(join, inner)) {
                placed[0] = true;
                return Joins.withConditions(join, Lists.concat(join.on(), inner.where()));
            } else if (node instanceof DerivedTable same && same.id() == table.id()) {
                return inner.from().stream()
                        .reduce((left, right) -> new InnerJoin(List.of(left, right), List.of()))
                        .orElseThrow();
            }
            return node instanceof ColumnRef column && column.source() == table.id()
                    ? inner.outputs().get(column.index()).expression()
                    : node;
        });
        if (!placed[0]) {
            return select;
        }
        return padded ? merged : merged.withWhere(Lists.concat(merged.where(), inner.where()));
    }

    private static boolean isOnlyPadded(OuterJoin join, Select inner) {
        return Joins.ids(Joins.paddedBy(join)).equals(Joins.ids(Trees.sources(inner.from())));
    }
}
