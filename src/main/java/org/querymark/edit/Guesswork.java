package org.querymark.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.query.And;
import org.querymark.query.Condition;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.Query;
import org.querymark.query.Select;

/** Several tried edits can reach the right rows by tricks that no instructor would count as mending. */
final class Guesswork {
    private Guesswork() {}

    /** Whether the change is to a test that the route has edited already. Slip by slip, any test becomes any other. */
    static boolean editsAgain(Route route, Change change) {
        Node test = testAround(change, route.draft());
        return test != null
                && route.changes().stream()
                        .anyMatch(earlier -> Origins.identical(testAround(earlier, route.draft()), test));
    }

    /** The innermost comparison or the like that holds what the change replaces, within its block. */
    private static @Nullable Node testAround(Change change, Draft draft) {
        List<Node> path = pathToReplaced(change, draft);
        for (int i = path.size() - 1; i >= 0 && !(path.get(i) instanceof Query); i--) {
            Node node = path.get(i);
            if (node instanceof Condition && !(node instanceof And || node instanceof Or)) {
                return node;
            }
        }
        return null;
    }

    /**
     * An edit may only have made a surplus condition always true. Then this is the route with the removal in its place,
     * and otherwise null.
     */
    static @Nullable Route withPlainRemoval(Route route, Judge judge) {
        for (Change change : route.changes()) {
            Route bare = withoutConditionOf(change, route);
            Route rest = bare != null && judge.agrees(bare.draft()) ? route.without(change) : null;
            Route plain = rest == null ? null : withoutConditionOf(change, rest);
            if (plain != null) {
                return plain;
            }
        }
        return null;
    }

    private static @Nullable Route withoutConditionOf(Change change, Route route) {
        Placement edited = placementOf(change, route.draft());
        return edited == null ? null : route.then(ConditionEdits.remove(change.site(), edited));
    }

    /** The condition of the innermost block that holds what the change replaces. */
    private static @Nullable Placement placementOf(Change change, Draft draft) {
        List<Node> path = pathToReplaced(change, draft);
        for (int i = path.size() - 1; i >= 0; i--) {
            if (path.get(i) instanceof Select select) {
                return Placement.within(select).stream()
                        .filter(each -> Origins.indexOf(path, each.condition()) >= 0)
                        .findFirst()
                        .orElse(null);
            }
        }
        return null;
    }

    private static List<Node> pathToReplaced(Change change, Draft draft) {
        return change.kind() == Edit.Kind.REPLACE ? draft.pathTo(change.focus()) : List.of();
    }
}
