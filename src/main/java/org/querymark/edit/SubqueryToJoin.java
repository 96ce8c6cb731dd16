package org.querymark.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Comparison;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.InSubquery;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.schema.TableName;
import org.querymark.support.Lists;

/** Makes a test with IN or EXISTS into a join, where the model answer needs the matching rows themselves. */
final class SubqueryToJoin implements Reshaping {
    @Override
    public List<Change> of(Block block, Outline model, Costs costs) {
        Select select = block.select();
        Site site = new Site(select, Clause.WHERE, Component.SUBQUERY_CONNECTIVE, costs.within(block.level()));
        List<Change> changes = new ArrayList<>();
        for (Expression condition : select.where()) {
            Select rows = rowsTested(condition);
            if (rows != null && isJoinedIn(model, select, rows)) {
                changes.add(site.change(
                        Edit.Kind.MOVE,
                        Costs.MOVE * site.unit(),
                        condition,
                        "A subquery only says whether there is a match, but the matching rows are needed",
                        "Instead of testing {old}, join {new} on {on}",
                        draft -> join(draft, select, condition)));
            }
        }
        return changes;
    }

    private static @Nullable Select rowsTested(Expression condition) {
        Query query = null;
        if (condition instanceof Exists test && !test.negated()) {
            query = test.query();
        } else if (condition instanceof InSubquery test
                && !test.negated()
                && test.query().width() == 1) {
            query = test.query();
        }
        return query instanceof Select select
                        && Queries.isPlain(select)
                        && !select.from().isEmpty()
                ? select
                : null;
    }

    private static boolean isJoinedIn(Outline model, Select outer, Select inner) {
        Set<TableName> ours = Reshaping.tables(Trees.sources(outer.from()));
        Set<TableName> further = Reshaping.tables(Trees.sources(inner.from()));
        further.removeAll(ours);
        return model.blocks().stream()
                .map(block -> Reshaping.tables(Trees.sources(block.select().from())))
                .anyMatch(theirs -> (ours.isEmpty() || !Collections.disjoint(theirs, ours))
                        && !Collections.disjoint(theirs, further));
    }

    private static Draft join(Draft draft, Select block, Expression anchor) {
        Expression condition = draft.current(anchor, Expression.class);
        Select rows = rowsTested(condition);
        if (rows == null) {
            throw new InapplicableEditException();
        }
        List<Expression> on = new ArrayList<>(rows.where());
        if (condition instanceof InSubquery test) {
            on.add(0, Comparison.equal(test.operand(), rows.outputs().get(0).expression()));
        }
        return draft.remove(condition)
                .replace(
                        block,
                        Select.class,
                        now -> now.withFrom(Lists.concat(now.from(), rows.from()))
                                .withWhere(Lists.concat(now.where(), on)))
                .placing(Lists.concat(rows.from(), on));
    }
}
