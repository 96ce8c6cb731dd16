package org.querymark.edit.rules;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.diff.Difference;
import org.querymark.edit.draft.Block;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Outline;
import org.querymark.edit.goal.Goal;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/** Makes one block like the goal's block that reads the same tables, wherever the two stand. */
final class CompareBlocks implements EditRule {
    @Override
    public double leastDoubt() {
        return Doubt.POSSIBLE;
    }

    @Override
    public void suggest(Scene scene, Suggestions out) {
        Goal goal = scene.goal();
        if (!scene.hasOwnShape(goal)) {
            return;
        }
        Difference difference = scene.difference(goal);
        for (Block block : scene.outline().blocks()) {
            goal.flattest().blocks().stream()
                    .max(Comparator.comparingDouble(other -> likeness(scene, block, other)))
                    .filter(other -> likeness(scene, block, other) > 0)
                    .map(other -> Lists.filter(difference.betweenBlocks(block, other), CompareBlocks::holdsAnywhere))
                    .ifPresent(plan -> {
                        // A block that has the right rows may serve its purpose as it is.
                        plan.sort(Comparator.comparing(
                                change -> change.site().clause().turn() > Clause.WHERE.turn()));
                        out.add(Doubt.POSSIBLE, plan, goal);
                        plan.forEach(change -> out.add(Doubt.UNLIKELY, List.of(change), goal));
                    });
        }
    }

    /** Which columns a block must give depends on where it stands. */
    private static boolean holdsAnywhere(Change change) {
        return change.component() != Component.PROJECTION || change.kind() == Edit.Kind.REPLACE;
    }

    private static double likeness(Scene scene, Block answer, Block model) {
        Set<String> ours = tables(scene.outline(), answer);
        Set<String> theirs = tables(scene.goal().flattest(), model);
        double shared = (double) ours.stream().filter(theirs::contains).count();
        boolean bothGrouped = answer.select().grouped() == model.select().grouped();
        return shared == 0 ? 0 : shared / (ours.size() + theirs.size() - shared) + (bothGrouped ? 0.5 : 0);
    }

    private static Set<String> tables(Outline outline, Block block) {
        Set<String> tables = new HashSet<>();
        Trees.sources(block.select().from()).forEach(source -> tables.addAll(outline.storedTables(source)));
        return tables;
    }
}
