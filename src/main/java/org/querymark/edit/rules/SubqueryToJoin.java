package org.querymark.edit.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.InapplicableEditException;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Outline;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.MistakeKind;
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
final class SubqueryToJoin implements EditRule {
    @Override
    public void suggest(Scene scene, Suggestions out) {
        scene.each(
                Select.class,
                (select, place) -> of(place, scene.goal().flattest())
                        .forEach(change -> out.add(Doubt.LIKELY, List.of(change), scene.goal())));
    }

    private static List<Change> of(Place place, Outline model) {
        Select select = place.select();
        Site site = place.in(Clause.WHERE).charging(Component.SUBQUERY_CONNECTIVE);
        List<Change> changes = new ArrayList<>();
        for (Expression condition : select.where()) {
            Select rows = rowsTested(condition);
            if (rows != null && isJoinedIn(model, select, rows)) {
                changes.add(site.change(
                        Edit.Kind.MOVE,
                        Costs.MOVE * site.unit(),
                        condition,
                        MistakeKind.WRONG_SUBQUERY_USE,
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
        Set<TableName> ours = Joins.storedTables(Trees.sources(outer.from()));
        Set<TableName> further = Joins.storedTables(Trees.sources(inner.from()));
        further.removeAll(ours);
        return model.blocks().stream()
                .map(block -> Joins.storedTables(Trees.sources(block.select().from())))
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
