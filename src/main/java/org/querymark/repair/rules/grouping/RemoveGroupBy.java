package org.querymark.repair.rules.grouping;

import static org.querymark.mistake.MistakeKind.ILLEGAL_GROUPING;
import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.List;
import org.querymark.edit.Component;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;

/** {@code SELECT * FROM t GROUP BY a}: grouping with nothing to aggregate, often meant as sorting. */
final class RemoveGroupBy implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        if (site.tokens().is(site.at(), "asc", "desc") && site.isIn(Clause.Kind.GROUP_BY)) {
            return site.block().filter(block -> !block.has(Clause.Kind.ORDER_BY)).stream()
                    .map(block -> sortInstead(
                            site, block.clauseAt(site.at()), "GROUP BY does not sort, so it takes no direction."))
                    .toList();
        }
        GroupedBlock grouping = GroupedBlock.atFault(site).orElse(null);
        Clause clause = grouping == null
                ? null
                : grouping.block().clause(Clause.Kind.GROUP_BY).orElse(null);
        if (grouping == null
                || clause == null
                || !grouping.aggregates().isEmpty()
                || grouping.block().has(Clause.Kind.HAVING)) {
            return List.of();
        }
        String what =
                "GROUP BY makes one row of each group, but the query asks for columns of single rows and aggregates nothing.";

        Change removal = site.editor()
                .remove(clause.range(), what)
                .as(ILLEGAL_GROUPING, "GROUP BY without an aggregate", Component.GROUP_BY, 1)
                .doubted(-0.1);
        if (grouping.block().has(Clause.Kind.ORDER_BY)
                || site.scopes().around(clause.range().from()).size() > 1) {
            return List.of(removal);
        }
        return List.of(removal, sortInstead(site, clause, what));
    }

    private static Change sortInstead(ErrorSite site, Clause groupBy, String what) {
        Range keyword = new Range(groupBy.range().from(), groupBy.body().from());
        return site.editor()
                .replace(keyword, site.tokens().keyword("order by"), what)
                .as(SQL_RULE, "GROUP BY for ORDER BY", Component.GROUP_BY, 1)
                .doubted(-0.1);
    }
}
