package org.querymark.edit.search;

import java.util.List;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Route;
import org.querymark.edit.goal.Goal;
import org.querymark.support.Lists;

/** Tells edits that fix an answer from edits that turn it into the model answer piece by piece. */
final class Rebuilding {
    /** The share of the marks that an answer keeps if it has all the right ingredients, but needs another approach. */
    static final double MAX_KEPT = 0.5;

    /** Nobody follows a longer list. */
    private static final int MAX_EDITS = 8;

    private Rebuilding() {}

    /** Whether the edits after the first so many give up the student's way for the goal's. */
    static boolean is(Route route, int given, Goal goal) {
        List<Change> changes = route.changes().subList(given, route.length());
        List<Change> large =
                Lists.filter(changes, change -> change.reshapes() && !change.movesTables() && !change.isSlip());
        boolean discards = changes.stream().anyMatch(change -> change.discardsStructure() || change.movesTables());
        boolean brings = changes.stream()
                .anyMatch(change -> change.kind() == Edit.Kind.INSERT
                        ? change.reshapes()
                        : change.kind() != Edit.Kind.REMOVE && large.contains(change));
        double share = Change.cost(changes) / goal.size();
        return (brings && share > 0.9 && changes.size() > 1 && Change.cost(large) / goal.size() > 0.7)
                || (discards && brings && share > (changes.size() > 2 ? 0.3 : 0.6))
                || (!large.isEmpty() && (changes.size() > MAX_EDITS || (changes.size() > 4 && share > 0.6)));
    }

    /** @param shared the share of the ingredients that the answer has right */
    static double cost(double modelSize, double shared) {
        return Costs.rounded(modelSize * (1 - MAX_KEPT * shared));
    }
}
