package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.OuterJoin;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Trees;

/** An answer that counts repeats where it should not, or the reverse: DISTINCT in any block or aggregate. */
final class RepeatProbes implements Probe {
    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        List<Change> changes = new ArrayList<>();
        Select select = block.select();
        if (block.level() != Component.WHERE_SUBQUERY && select.distinctOn().isEmpty()) {
            changes.add(
                    DistinctEdits.toggle(Probe.site(block, Clause.SELECT, guide).charging(Component.DISTINCT), select));
        }
        Probe.forEachExpression(block, guide, (expression, site) -> {
            if (expression instanceof Aggregate call
                    && call.name().equals("count")
                    && !call.arguments().isEmpty()) {
                Aggregate other =
                        new Aggregate(call.name(), !call.distinct(), call.arguments(), call.orderBy(), call.filter());
                boolean surplus = call.distinct() && !hasDistinct(guide.target().written());
                changes.add(PartSlips.head(call, other, site).portable(surplus));
                changes.add(site.charging(Component.AGGREGATE)
                        .replace(
                                call,
                                Aggregate.class,
                                (call.distinct() ? 2 : 1) * site.costs().unit(Component.AGGREGATE),
                                Slips.WRONG_AGGREGATE,
                                unused -> Aggregate.countRows())
                        .portable(!call.distinct() && missesNull(call, draft, guide)));
            }
        });
        return changes;
    }

    private static boolean hasDistinct(Query model) {
        return Trees.anyMatch(
                model,
                node -> (node instanceof Aggregate call && call.distinct())
                        || (node instanceof Select select && select.distinct())
                        || node instanceof SetOperation);
    }

    /** Whether it counts a stored column that can be NULL, where the model answer counts only rows. */
    private static boolean missesNull(Aggregate count, Draft draft, Guide guide) {
        List<Aggregate> counts = Trees.find(guide.target().written(), Aggregate.class).stream()
                .filter(call -> call.name().equals("count"))
                .toList();
        return !counts.isEmpty()
                && counts.stream().allMatch(call -> call.arguments().isEmpty())
                && count.arguments().get(0) instanceof ColumnRef column
                && draft.outline().mayBeNull(column)
                && !Trees.anyMatch(draft.query(), OuterJoin.class::isInstance);
    }
}
