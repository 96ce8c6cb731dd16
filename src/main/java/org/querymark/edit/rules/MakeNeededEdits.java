package org.querymark.edit.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.diff.ConditionDiff;
import org.querymark.edit.draft.Block;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.ConditionSlot;
import org.querymark.edit.draft.Placement;
import org.querymark.edit.goal.Alignment;
import org.querymark.edit.goal.Goal;
import org.querymark.edit.goal.Translation;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * All that the answer needs in any shape, such as a filter that it has nowhere, a result column or an order. With
 * several such mistakes, no single edit makes it right.
 */
final class MakeNeededEdits implements EditRule {
    @Override
    public double leastDoubt() {
        return Doubt.NEEDED;
    }

    @Override
    public void suggest(Scene scene, Suggestions out) {
        Goal goal = scene.goal();
        List<Change> needed = Lists.filter(scene.plan(goal), change -> change.needed() && !change.reshapes());
        Set<String> supplied = new HashSet<>();
        for (Change change : Lists.concat(needed, scene.hasOwnShape(goal) ? missingFilters(scene) : List.of())) {
            if (change.kind() != Edit.Kind.INSERT || change.component() != Component.SELECTION) {
                continue;
            }
            needed.remove(change);
            // A filter may fit several blocks. It goes to the first, and the others are tried by themselves.
            if (scene.draft().with(change.patch()) != null) {
                if (supplied.add(change.wanted())) {
                    needed.add(change);
                } else {
                    out.add(Doubt.LIKELY, List.of(change), goal);
                }
            }
        }
        out.add(Doubt.NEEDED, needed, goal);
    }

    private static List<Change> missingFilters(Scene scene) {
        Alignment alignment = scene.difference(scene.goal()).unaligned();
        List<Change> changes = new ArrayList<>();
        for (Block model : scene.goal().flattest().blocks()) {
            for (Placement filter : Placement.within(model.select())) {
                if (filter.filtersRows()
                        && filter.component() == Component.SELECTION
                        && ConditionDiff.isNew(alignment, filter)) {
                    scene.each(
                            Select.class,
                            (select, place) -> changes.add(ConditionDiff.insert(
                                            place.in(Clause.WHERE),
                                            ConditionSlot.ROWS,
                                            filter,
                                            new Translation(alignment, Trees.sources(select.from())))
                                    .needed(true)));
                }
            }
        }
        return changes;
    }
}
