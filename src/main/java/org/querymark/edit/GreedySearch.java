package org.querymark.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Node;

/** At each step makes the edit whose benefit, the fall in the canonicalized edit distance, most exceeds its cost. */
final class GreedySearch {
    private static final int MOST_STEPS = 60;

    /** The {@link Guide#work()} after which edits are no longer weighed, and the plan is followed as it stands. */
    private static final int WEIGHING_BUDGET = 1000;

    /** The further work for following the plan. A query that needs more is written anew. */
    private static final int FOLLOWING_BUDGET = 5000;

    private final Guide guide;

    GreedySearch(Guide guide) {
        this.guide = guide;
    }

    /**
     * Offers the route of the best steps. Between queries of one shape each edit's benefit is its cost, so there is only
     * something to weigh until the shapes meet.
     */
    void weigh(Route start, Trials trials) {
        int allowed = guide.work() + WEIGHING_BUDGET;
        Set<Node> seen = new HashSet<>(List.of(start.draft().fingerprint()));
        Route route = start;
        while (guide.mayWork(allowed)
                && trials.mayKeep(route.cost() + 2 * guide.costs().cheapestEdit())
                && guide.shapesDiffer(route.draft())) {
            Route next = bestStep(route, seen, allowed, trials);
            if (next == null) {
                break;
            } else if (trials.offer(next, guide)) {
                return;
            }
            route = next;
        }
        if (route.length() > 0 && trials.mayKeep(route.cost())) {
            trials.offerParts(follow(route).route(), guide);
        }
    }

    /** The distance before an edit is the same for all, so the best has the least cost plus distance after it. */
    private @Nullable Route bestStep(Route route, Set<Node> seen, int allowed, Trials trials) {
        List<Change> plan = guide.plan(route.draft());
        List<Change> candidates = new ArrayList<>(guide.candidates(route.draft()));
        // The budget may end before the list does, so the likeliest come first.
        candidates.sort(Comparator.comparing((Change change) -> !change.portable() && !change.movesTables())
                .thenComparingDouble(Change::cost));
        Route best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Change change : candidates) {
            boolean hopeful = change.cost() < least && trials.mayKeep(route.cost() + change.cost());
            Route next = hopeful && guide.mayWork(allowed) ? guide.step(route, change) : null;
            if (next != null && seen.add(next.draft().fingerprint())) {
                // Canonicalizing can take a query further away, by dropping a part that a later edit needs.
                double byPlan = Origins.indexOf(plan, change) < 0 ? Double.POSITIVE_INFINITY : Change.rank(plan);
                double total = Math.min(byPlan, change.cost() + guide.distance(next.draft()));
                if (total < least - Change.TOLERANCE) {
                    least = total;
                    best = next;
                }
            }
        }
        return best;
    }

    /** Makes the planned edits, without weighing them. */
    Fix follow(Route start) {
        int allowed = guide.work() + FOLLOWING_BUDGET;
        Set<Node> seen = new HashSet<>(List.of(start.draft().fingerprint()));
        Route route = start;
        boolean done = false;
        while (!done && route.length() < MOST_STEPS && guide.mayWork(allowed)) {
            Route further = plannedSteps(route, seen);
            done = Origins.identical(further, route);
            route = further;
        }
        return guide.hasArrived(route.draft()) ? Fix.of(guide, route) : Fix.rewriting(guide, route);
    }

    /** Makes the plan's edits, up to one after which the rest must be worked out again. */
    private Route plannedSteps(Route start, Set<Node> seen) {
        Route route = start;
        for (Change change : guide.plan(start.draft())) {
            Route next = route.length() < MOST_STEPS ? guide.step(route, change) : null;
            if (next != null && seen.add(next.draft().fingerprint())) {
                route = next;
                if (change.reshapes()) {
                    break;
                }
            }
        }
        return route;
    }
}
