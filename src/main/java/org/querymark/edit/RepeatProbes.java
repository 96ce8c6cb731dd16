package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import org.querymark.query.Aggregate;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Trees;

/** An answer that counts repeats where it should not, or the reverse: DISTINCT in any block or aggregate, and ALL. */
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
                changes.add(PartSlips.head(call, other, site));
                changes.add(site.charging(Component.AGGREGATE)
                        .replace(
                                call,
                                Aggregate.class,
                                (call.distinct() ? 2 : 1) * site.costs().unit(Component.AGGREGATE),
                                Slips.WRONG_AGGREGATE,
                                unused -> Aggregate.countRows()));
            }
        });
        for (SetOperation operation : Trees.find(draft.query(), SetOperation.class)) {
            if (Origins.identical(Queries.firstBlock(operation), select)) {
                Site site =
                        new Site(operation, Clause.SET_OPERATOR, guide.costs().within(block.level()));
                changes.add(SetOperationEdits.changeOperator(site, operation, operation.operator(), !operation.all()));
            }
        }
        return changes;
    }
}
