package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Identities;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;

/** A count that is looked up for every row, where the rows for which there is nothing to count are not wanted. */
final class EmptyCountProbes implements Probe {
    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        Select select = block.select();
        List<Change> changes = new ArrayList<>();
        Site site = Probe.site(block, Clause.WHERE, guide);
        for (Expression value : select.outputExpressions()) {
            if (!select.grouped() && block.level() == Component.OUTER_QUERY && isCount(value, draft.outline())) {
                changes.add(site.insert(
                        "",
                        Costs.CONDITION * site.unit(),
                        "Rows that have nothing to count are kept",
                        Change.ADD,
                        now -> Home.ROWS.add(now, select, isPositive(now.current(value, Expression.class), now))));
            }
        }
        return changes;
    }

    private static boolean isCount(@Nullable Expression value, Outline outline) {
        if (value instanceof ColumnRef column) {
            return isCount(outline.definition(column), outline);
        }
        return value instanceof ScalarSubquery lookup
                && lookup.query() instanceof Select rows
                && rows.width() == 1
                && rows.outputs().get(0).expression() instanceof Aggregate call
                && call.name().equals("count");
    }

    private static Expression isPositive(Expression count, Draft draft) {
        Node copy = Origins.copy(Identities.after(draft.query()).copy(count));
        return new Comparison(Comparison.Operator.GREATER, (Expression) copy, Literal.of(0));
    }
}
