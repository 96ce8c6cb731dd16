package org.querymark.edit.rules;

import java.util.Collections;
import java.util.List;
import org.querymark.edit.change.Site;
import org.querymark.edit.diff.ConditionDiff;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.ConditionSlot;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Placement;
import org.querymark.query.Expression;
import org.querymark.query.OuterJoin;
import org.querymark.query.Select;

/** {@code LEFT JOIN b ON p WHERE q} to {@code LEFT JOIN b ON p AND q}, and back. */
final class MoveCondition implements EditRule {
    @Override
    public void suggest(Scene scene, Suggestions out) {
        scene.each(OuterJoin.class, (join, place) -> {
            Select select = place.select();
            ConditionSlot on = new ConditionSlot(false, Joins.ids(Joins.paddedBy(join)));
            for (Expression condition : select.where()) {
                if (!Collections.disjoint(Joins.sourcesRead(condition), on.padded())) {
                    out.add(Doubt.LIKELY, ConditionDiff.move(place.in(Clause.WHERE), select, condition, on));
                }
            }
            for (Expression condition : join.on().size() > 1 ? join.on() : List.<Expression>of()) {
                Site site = place.in(Clause.ON).charging(Placement.componentOf(condition));
                out.add(Doubt.POSSIBLE, ConditionDiff.move(site, select, condition, ConditionSlot.ROWS));
            }
        });
    }
}
