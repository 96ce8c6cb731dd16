package org.querymark.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.querymark.query.Trees;

/**
 * Guided edits for an answer of another shape than the model answer. Each of its blocks is compared with the model
 * answer's blocks that read the same tables, wherever the two stand.
 */
final class LooseEdits {
    private static final int PARTNERS = 2;

    private final Difference difference;

    LooseEdits(Difference difference) {
        this.difference = difference;
    }

    List<Change> all() {
        List<Change> changes = new ArrayList<>();
        for (Block block : difference.answerOutline().blocks()) {
            difference.modelOutline().blocks().stream()
                    .filter(other -> likeness(block, other) > 0)
                    .sorted(Comparator.comparingDouble(other -> -likeness(block, other)))
                    .limit(PARTNERS)
                    .flatMap(other -> difference.betweenBlocks(block, other).stream())
                    .filter(LooseEdits::holdsAnywhere)
                    .forEach(changes::add);
        }
        return changes;
    }

    /** Which columns a block gives depends on where it stands. */
    private static boolean holdsAnywhere(Change change) {
        return change.component() != Component.PROJECTION || change.kind() == Edit.Kind.REPLACE;
    }

    private double likeness(Block answer, Block model) {
        Set<String> ours = tables(difference.answerOutline(), answer);
        Set<String> theirs = tables(difference.modelOutline(), model);
        double shared = (double) ours.stream().filter(theirs::contains).count();
        if (shared == 0) {
            return 0;
        }
        boolean bothGrouped = answer.select().grouped() == model.select().grouped();
        return shared / (ours.size() + theirs.size() - shared) + (bothGrouped ? 0.5 : 0);
    }

    private static Set<String> tables(Outline outline, Block block) {
        Set<String> tables = new HashSet<>();
        Trees.sources(block.select().from()).forEach(source -> tables.addAll(outline.storedTables(source)));
        return tables;
    }
}
