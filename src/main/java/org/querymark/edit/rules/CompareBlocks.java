package org.querymark.edit.rules;

import java.util.ArrayList;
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
import org.querymark.edit.draft.Meanings;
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
        List<Change> inAll = new ArrayList<>();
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
                        inAll.addAll(
                                Lists.filter(plan, change -> change.kind() == Edit.Kind.REPLACE && !change.reshapes()));
                    });
        }
        out.add(Doubt.POSSIBLE, inAll.size() > 1 ? inAll : List.of(), goal);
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
        Set<String> columns = columns(scene.outline(), answer);
        columns.retainAll(columns(scene.goal().flattest(), model));
        return shared == 0
                ? 0
                : shared / (ours.size() + theirs.size() - shared) + (bothGrouped ? 0.5 : 0) + columns.size() / 100.0;
    }

    private static Set<String> tables(Outline outline, Block block) {
        Set<String> tables = new HashSet<>();
        Trees.sources(block.select().from()).forEach(source -> tables.addAll(outline.storedTables(source)));
        return tables;
    }

    /** The meanings of those that it gives, which tell the branches of a UNION apart. */
    private static Set<String> columns(Outline outline, Block block) {
        return new HashSet<>(Lists.map(block.select().outputExpressions(), new Meanings(outline)::of));
    }
}
