package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.querymark.query.Comparison;
import org.querymark.query.DerivedTable;
import org.querymark.query.InSubquery;
import org.querymark.query.Limit;
import org.querymark.query.Query;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.SqlPrinter;
import org.querymark.query.Trees;

/** An answer that expects one row where several can tie: LIMIT without its ties, and {@code =} for IN. */
final class TieProbes implements Probe {
    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        List<Change> changes = new ArrayList<>();
        Limit limit = block.select().limit();
        if (limit != null && !limit.withTies() && !block.select().orderBy().isEmpty()) {
            Site site = Probe.site(block, Clause.LIMIT, guide);
            boolean modelLimits = Trees.anyMatch(guide.target().written(), Limit.class::isInstance);
            changes.add(site.replace(
                            limit,
                            Limit.class,
                            Costs.SLIP * site.unit(),
                            "Several rows can tie, and it cuts some of them off",
                            now -> new Limit(now.count(), now.offset(), true))
                    .portable(!modelLimits));
        }
        if (limit != null
                && block.select().orderBy().isEmpty()
                && block.select().from().size() == 1
                && block.select().from().get(0) instanceof DerivedTable table
                && !Queries.orderBy(table.query()).isEmpty()
                && Queries.limit(table.query()) == null) {
            changes.add(toSortingSubquery(Probe.site(block, Clause.LIMIT, guide), limit, table.query()));
        }
        Probe.forEachExpression(block, guide, (expression, site) -> {
            if (expression instanceof Comparison test && test.operator() == Comparison.Operator.EQUAL) {
                Stream.of(test, test.flipped())
                        .filter(each -> each.right() instanceof ScalarSubquery subquery && mayHaveSeveralRows(subquery))
                        .limit(1)
                        .forEach(each -> changes.add(toIn(test, Origins.identical(each, test), site)));
            }
        });
        return changes;
    }

    private static Change toSortingSubquery(Site site, Limit limit, Query sorted) {
        Limit withTies = new Limit(limit.count(), limit.offset(), true);
        return LimitEdits.remove(site, limit)
                .then(draft -> draft.replace(
                        sorted,
                        Query.class,
                        now -> Queries.withTail(now, Queries.orderBy(now), (Limit) Origins.copy(withTies))))
                .costing((Costs.PART + Costs.SLIP) * site.unit())
                .saying(
                        "It stands apart from the sorting, and cuts off rows that tie",
                        "Instead of {old}, end the subquery that sorts with "
                                + Quotes.of(SqlPrinter.within(sorted).part(withTies)))
                .portable(true);
    }

    private static boolean mayHaveSeveralRows(ScalarSubquery subquery) {
        Limit limit = Queries.limit(subquery.query());
        return (limit == null || limit.withTies())
                && !(subquery.query() instanceof Select select
                        && select.grouped()
                        && select.groupBy().isEmpty());
    }

    private static Change toIn(Comparison test, boolean subqueryIsRight, Site site) {
        Site charged = site.charging(Component.SUBQUERY_CONNECTIVE);
        return charged.replace(
                        test,
                        Comparison.class,
                        Costs.PART * charged.unit(),
                        "Its subquery can give more than one row",
                        now -> {
                            Comparison turned = subqueryIsRight ? now : now.flipped();
                            if (!(turned.right() instanceof ScalarSubquery subquery)) {
                                throw new InapplicableEditException();
                            }
                            return new InSubquery(turned.left(), subquery.query(), false);
                        })
                .portable(true);
    }
}
