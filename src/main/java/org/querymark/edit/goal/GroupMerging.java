package org.querymark.edit.goal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Placement;
import org.querymark.edit.draft.Queries;
import org.querymark.query.ColumnRef;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;

/** Makes a block that joins to the groups of a subquery into one that joins first and groups then. */
final class GroupMerging {
    private GroupMerging() {}

    /** The result means the same only where each group meets one row of the other tables, so it needs a proof. */
    static Query of(Query query) {
        return (Query) Trees.rewrite(query, node -> node instanceof Select select ? merged(select) : node);
    }

    private static Select merged(Select select) {
        Select rows = null;
        int id = 0;
        for (Source source : Trees.sources(select.from())) {
            if (source instanceof DerivedTable table && !table.lateral() && isGrouping(table.query())) {
                rows = (Select) table.query();
                id = table.id();
            }
        }
        boolean simple = Queries.isPlain(select.withLimit(null))
                && Joins.padded(select.from()).isEmpty();
        return rows == null || !simple ? select : merged(select, id, rows);
    }

    private static boolean isGrouping(Query query) {
        return query instanceof Select select
                && !select.groupBy().isEmpty()
                && !select.distinct()
                && Queries.isPlain(
                        select.withGroupBy(List.of()).withHaving(List.of()).withGrouped(false));
    }

    private static Select merged(Select select, int id, Select groups) {
        Select inlined = (Select) Trees.rewrite(
                select,
                node -> node instanceof ColumnRef column && column.source() == id
                        ? groups.outputs().get(column.index()).expression()
                        : node);
        List<Relation> from = new ArrayList<>();
        for (Source source : Trees.sources(inlined.from())) {
            from.addAll(source.id() == id ? groups.from() : List.of(source));
        }
        List<Expression> where = new ArrayList<>(groups.where());
        List<Expression> having = new ArrayList<>(groups.having());
        for (Placement placement : Placement.within(inlined)) {
            (Trees.hasAggregate(placement.condition()) ? having : where).add(placement.condition());
        }
        Set<Expression> keys = new LinkedHashSet<>();
        groups.groupBy().forEach(key -> keys.add(Queries.resolved(key, groups)));
        Set<Integer> others = Joins.ids(Trees.sources(select.from()));
        Trees.freeColumns(inlined.withFrom(List.of()).withWhere(having)).stream()
                .filter(column -> others.contains(column.source()))
                .forEach(keys::add);
        return inlined.withFrom(from)
                .withWhere(where)
                .withGroupBy(List.copyOf(keys))
                .withHaving(having);
    }
}
