package org.querymark.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Node;
import org.querymark.query.Trees;

/** At each step makes the edit whose benefit, the fall in the canonicalized edit distance, most exceeds its cost. */
final class GreedySearch {
    private static final int MOST_STEPS = 60;

    /** Nodes of drafts that may be canonicalized to weigh edits. After that, the plan is followed as it stands. */
    private static final int WEIGHING_BUDGET = 1500;

    /** Nodes of drafts that may be canonicalized to find edits that were not needed. */
    private static final int PRUNING_BUDGET = 1000;

    private final Guide guide;
    private int weighed;
    private int pruned;

    GreedySearch(Guide guide) {
        this.guide = guide;
    }

    Fix from(Route start) {
        Fix best = walk(start, true);
        // A cheap first step can lead away from the model answer's shape, where the plain plan was shorter.
        if (best.rewritten() || Change.cost(guide.plan(start.draft())) < best.cost()) {
            Fix planned = walk(start, false);
            boolean better = planned.rewritten() == best.rewritten() ? planned.cost() < best.cost() : best.rewritten();
            return better ? planned : best;
        }
        return best;
    }

    private Fix walk(Route start, boolean weighs) {
        Set<Node> seen = new HashSet<>(List.of(start.draft().fingerprint()));
        Route route = start;
        while (route.length() < MOST_STEPS) {
            // Between queries of one shape each edit's benefit is its cost, so there is nothing to weigh.
            boolean choice = weighs && weighed < WEIGHING_BUDGET && guide.shapesDiffer(route.draft());
            if (choice && route.length() > 0 && guide.hasArrived(route.draft())) {
                break;
            }
            Route next = choice ? bestStep(route, seen) : null;
            next = next == null ? plannedStep(route, seen) : next;
            if (next == null) {
                break;
            }
            seen.add(next.draft().fingerprint());
            route = next;
        }
        if (!guide.hasArrived(route.draft())) {
            return Fix.rewriting(guide, route);
        }
        int size = size(route);
        return Fix.of(guide, route.pruned(() -> (pruned += size) < PRUNING_BUDGET, guide::hasArrived));
    }

    private @Nullable Route bestStep(Route route, Set<Node> seen) {
        List<Change> candidates = guide.candidates(route.draft());
        if (candidates.size() < 2) {
            return null;
        }
        int size = size(route);
        Route best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Change change : candidates) {
            // The distance before the edit is the same for all, so the best has the least cost plus distance after it.
            Route next = change.cost() < least && weighed < WEIGHING_BUDGET ? route.then(change) : null;
            if (next != null && !seen.contains(next.draft().fingerprint())) {
                weighed += size;
                double total = change.cost() + guide.distance(next.draft());
                if (total < least) {
                    least = total;
                    best = next;
                }
            }
        }
        return best;
    }

    private @Nullable Route plannedStep(Route route, Set<Node> seen) {
        for (Change change : guide.plan(route.draft())) {
            Route next = route.then(change);
            if (next != null && !seen.contains(next.draft().fingerprint())) {
                return next;
            }
        }
        return null;
    }

    private static int size(Route route) {
        return Trees.find(route.draft().query(), Node.class).size();
    }
}
