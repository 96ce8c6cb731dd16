package org.querymark.edit.search;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Route;
import org.querymark.edit.draft.Outline;
import org.querymark.edit.goal.Goal;
import org.querymark.query.ColumnRef;
import org.querymark.query.Condition;
import org.querymark.query.Node;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/** Tells edits that fix an answer from edits that turn it into the model answer piece by piece. */
final class Rebuilding {
    /** The share of the marks that an answer keeps if it has all the right ingredients, but needs another approach. */
    static final double MAX_KEPT = 0.5;

    /** Nobody follows a longer list. */
    private static final int MAX_EDITS = 8;

    private final Goal goal;
    private final BooleanSupplier isNested;

    /** {@code isNested} tells whether the answer has subqueries of its own. */
    Rebuilding(Goal goal, BooleanSupplier isNested) {
        this.goal = goal;
        this.isNested = isNested;
    }

    /** Whether the edits after the first so many give up the student's way for the goal's. */
    boolean isDoneBy(Route route, int given) {
        List<Change> changes = route.changes().subList(given, route.length());
        List<Change> large =
                Lists.filter(changes, change -> change.reshapes() && !change.movesTables() && !change.isSlip());
        List<Change> replacing = Lists.filter(large, change -> change.kind() == Edit.Kind.REPLACE);
        boolean brings = !replacing.isEmpty()
                || changes.stream().anyMatch(change -> change.kind() == Edit.Kind.INSERT && change.reshapes());
        double share = Change.cost(changes) / goal.size();
        double largeShare = Change.cost(large) / goal.size();
        if (abandonsSubquery(route)
                || changes.stream().filter(Change::movesTables).count() > 1
                || (changes.size() > MAX_EDITS && changes.stream().anyMatch(Change::reshapes))
                || (!large.isEmpty() && changes.size() > 4 && share > 0.6)) {
            return true;
        } else if (!brings || share <= 0.3) {
            return false;
        }
        boolean nested = isNested.getAsBoolean();
        boolean discards = changes.stream().anyMatch(change -> change.discardsStructure() || change.movesTables())
                || replacing.stream()
                        .anyMatch(change -> nested || (change.focus() instanceof Condition && changes.size() > 1));
        // The goal is built beside what the answer has, which is left to do nothing.
        boolean beside =
                nested ? large.size() > 1 && largeShare > 0.5 : changes.size() > 1 && share > 0.9 && largeShare > 0.7;
        return beside || (discards && (changes.size() > 2 || share > 0.6));
    }

    /** Whether a subquery in FROM that the answer read is left beside other tables with nothing reading it. */
    private static boolean abandonsSubquery(Route route) {
        Set<Integer> read = sourcesRead(route.start().draft().query());
        Outline fixed = route.draft().outline();
        return fixed.blocks().stream()
                .map(block -> Trees.sources(block.select().from()))
                .filter(sources -> sources.size() > 1)
                .flatMap(List::stream)
                .anyMatch(source -> fixed.queryOf(source) != null
                        && read.contains(source.id())
                        && !sourcesRead(fixed.root()).contains(source.id()));
    }

    private static Set<Integer> sourcesRead(Node node) {
        return Trees.find(node, ColumnRef.class).stream().map(ColumnRef::source).collect(Collectors.toSet());
    }

    /** @param shared the share of the ingredients that the answer has right */
    static double cost(double modelSize, double shared) {
        return Costs.rounded(modelSize * (1 - MAX_KEPT * shared));
    }

    /** Whether an edit after the first so many brings in a table, a subquery or a branch. */
    static boolean addsStructure(Route route, int given) {
        return route.changes().stream()
                .skip(given)
                .anyMatch(change -> change.reshapes() && change.kind() != Edit.Kind.REMOVE);
    }
}
