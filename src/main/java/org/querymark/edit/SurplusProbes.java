package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.querymark.query.ColumnRef;
import org.querymark.query.CommonTable;
import org.querymark.query.CommonTableScan;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Select;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;

/**
 * A filter on stored columns or on the depth of a recursion that the model answer has nowhere, and a LIMIT within a
 * query that has none there.
 */
final class SurplusProbes implements Probe {
    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        List<Change> changes = new ArrayList<>();
        Select select = block.select();
        Meanings ours = guide.meanings(draft.outline());
        Meanings theirs = guide.meanings(guide.target().flattest());
        for (Placement filter : Placement.within(select)) {
            Expression condition = filter.condition();
            if (filter.filtersRows()
                    && (readsOneTable(condition, draft) || capsDepth(condition, draft.outline()))
                    && !theirs.hasCondition(ours.of(condition))) {
                changes.add(ConditionEdits.remove(Probe.site(block, filter.clause(), guide), filter)
                        .wanting(Change.SURPLUS));
            }
        }
        Limit limit = select.limit();
        if (limit != null
                && block.level() == Component.FROM_SUBQUERY
                && !limitsWithin(guide.target().flattest())) {
            changes.add(LimitEdits.remove(Probe.site(block, Clause.LIMIT, guide), limit)
                    .wanting(Change.SURPLUS));
        }
        return changes;
    }

    private static boolean readsOneTable(Expression condition, Draft draft) {
        Set<Integer> read = Joins.sourcesRead(condition);
        return read.size() == 1
                && !Queries.hasSubquery(condition)
                && draft.outline().findSource(read.iterator().next()) instanceof TableScan;
    }

    private static boolean capsDepth(Expression condition, Outline outline) {
        if (condition instanceof Comparison test
                && test.right() instanceof Literal bound
                && bound.kind() == Literal.Kind.NUMBER
                && test.left() instanceof ColumnRef depth
                && outline.findSource(depth.source()) instanceof CommonTableScan scan) {
            CommonTable table = outline.findTable(scan.table());
            return table != null
                    && table.recursive()
                    && Origins.indexOf(Trees.find(table, Comparison.class), test) >= 0;
        }
        return false;
    }

    private static boolean limitsWithin(Outline model) {
        return model.blocks().stream()
                .anyMatch(block ->
                        block.level() != Component.OUTER_QUERY && block.select().limit() != null);
    }
}
