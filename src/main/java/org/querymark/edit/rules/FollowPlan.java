package org.querymark.edit.rules;

import java.util.Comparator;
import java.util.List;
import org.querymark.edit.change.Change;
import org.querymark.edit.goal.Goal;
import org.querymark.support.Lists;

/** All the differences from a goal, one after the other: the paper's guided edits. */
final class FollowPlan implements EditRule {
    @Override
    public double leastDoubt() {
        return Doubt.NONE;
    }

    @Override
    public void suggest(Scene scene, Suggestions out) {
        List<Goal> nearestFirst = scene.goals();
        nearestFirst.sort(Comparator.comparingDouble(goal -> Change.rank(scene.plan(goal))));
        double doubt = Doubt.NONE;
        for (Goal goal : nearestFirst) {

            out.add(doubt, Lists.filter(scene.plan(goal), goal::lends), goal);
            doubt += Doubt.NEEDED;
        }
    }
}
