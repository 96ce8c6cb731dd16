package org.querymark.edit.rules;

import java.util.List;
import org.querymark.edit.change.Change;
import org.querymark.edit.goal.Goal;

/** One difference from the goal by itself, where the others may be a matter of shape. */
final class BorrowEdit implements EditRule {
    @Override
    public void suggest(Scene scene, Suggestions out) {
        for (Goal goal : scene.goals()) {
            for (Change change : Change.distinct(
                    scene.plans(goal).stream().flatMap(List::stream).toList())) {
                if (goal.lends(change)) {
                    out.add(change.isSlip() || change.needed() ? Doubt.LIKELY : Doubt.POSSIBLE, List.of(change), goal);
                }
            }
        }
    }
}
