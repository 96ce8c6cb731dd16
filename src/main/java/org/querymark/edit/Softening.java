package org.querymark.edit;

import java.util.List;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.Trees;

/** Where a route replaces or removes a whole expression, one slip within it may be all that is wrong. */
final class Softening {
    private static final int MOST_TRIES = 6;

    private Softening() {}

    static void offer(Route route, Guide guide, Trials trials) {
        List<Change> dear = route.changes().stream().filter(Softening::discards).toList();
        if (dear.isEmpty()) {
            return;
        }
        List<Change> probes = guide.probes(route.start().draft());
        Route best = route;
        int tries = MOST_TRIES;
        for (Change change : dear) {
            Route rest = best.without(change);
            if (rest == null) {
                continue;
            }
            for (Change probe : probes) {
                // A slip could also turn a needless condition into one that is always true, which teaches nothing.
                boolean apt = change.kind() != Edit.Kind.REMOVE || probe.portable();
                boolean hopeful = apt && probe.cost() < change.cost() && holds(change.focus(), probe.focus());
                Route softer = hopeful && tries-- > 0 ? rest.then(probe) : null;
                if (softer != null && trials.offer(softer, guide)) {
                    best = softer;
                    break;
                }
            }
        }
    }

    /** Not for an OR: one alternative could be mended, and the others left as dead weight. */
    private static boolean discards(Change change) {
        return change.kind() != Edit.Kind.INSERT
                && change.focus() instanceof Expression
                && !(change.focus() instanceof Or)
                && !change.isSlip();
    }

    private static boolean holds(Node tree, Node node) {
        return Trees.anyMatch(tree, each -> Origins.identical(each, node));
    }
}
