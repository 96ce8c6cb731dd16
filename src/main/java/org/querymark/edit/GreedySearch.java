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
    private static final int WEIGHING_BUDGET = 4000;

    /** The further work for following the plan. A query that needs more is written anew. */
    private static final int FOLLOWING_BUDGET = 5000;

    /** The further work for finding edits that were not needed. */
    private static final int PRUNING_BUDGET = 3000;

    private final Guide guide;

    GreedySearch(Guide guide) {
        this.guide = guide;
    }

    Fix from(Route start) {
        if (!guide.shapesDiffer(start.draft())) {
            return follow(start);
        }
        // If the answer's own shape is sound, these edits are all that it needs, and nothing has to be weighed.
        Route portable = guide.portableSteps(start, guide::candidates);
        return portable.length() > 0 && guide.isProved(portable.draft()) ? pruned(portable) : acrossShapes(start);
    }

    private Fix acrossShapes(Route start) {
        Route weighed = weigh(start);
        Fix best = follow(weighed);
        // A cheap first step can lead away from the model answer's shape, where the plain plan was shorter.
        boolean astray = best.rewritten() || Change.cost(guide.plan(start.draft())) < best.cost();
        if (weighed.length() == 0 || !astray) {
            return best;
        }
        Fix planned = follow(start);
        boolean better = planned.rewritten() == best.rewritten() ? planned.cost() < best.cost() : best.rewritten();
        return better ? planned : best;
    }

    /** Between queries of one shape each edit's benefit is its cost, so there is only something to weigh until then. */
    private Route weigh(Route start) {
        int allowed = guide.work() + WEIGHING_BUDGET;
        Set<Node> seen = new HashSet<>(List.of(start.draft().fingerprint()));
        Route route = start;
        while (guide.work() < allowed && guide.shapesDiffer(route.draft())) {
            Route next = bestStep(route, seen, allowed);
            if (next == null) {
                break;
            }
            route = next;
            if (guide.hasArrived(route.draft())) {
                break;
            }
        }
        return route;
    }

    /** The distance before an edit is the same for all, so the best has the least cost plus distance after it. */
    private @Nullable Route bestStep(Route route, Set<Node> seen, int allowed) {
        List<Change> plan = guide.plan(route.draft());
        List<Change> candidates = new ArrayList<>(guide.candidates(route.draft()));
        // The budget may end before the list does, so the likeliest come first.
        candidates.sort(Comparator.comparing((Change change) -> !change.portable() && !change.movesTables())
                .thenComparingDouble(Change::cost));
        Route best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Change change : candidates) {
            Route next = change.cost() < least && guide.work() < allowed ? guide.step(route, change) : null;
            if (next != null && seen.add(next.draft().fingerprint())) {
                // Canonicalizing can take a query further away, by dropping a part that a later edit needs.
                double byPlan = Origins.indexOf(plan, change) < 0 ? Double.POSITIVE_INFINITY : Change.rank(plan);
                boolean ends = route.length() == 0 && guide.isProved(next.draft());
                double total = Math.min(byPlan, change.cost() + (ends ? 0 : guide.distance(next.draft())));
                if (total < least - Change.TOLERANCE) {
                    least = total;
                    best = next;
                }
            }
        }
        return best;
    }

    private Fix follow(Route start) {
        int allowed = guide.work() + FOLLOWING_BUDGET;
        Set<Node> seen = new HashSet<>(List.of(start.draft().fingerprint()));
        Route route = start;
        boolean done = start.length() > 0 && guide.hasArrived(start.draft());
        while (!done && route.length() < MOST_STEPS && guide.work() < allowed) {
            Route further = plannedSteps(route, seen);
            done = Origins.identical(further, route);
            route = further;
        }
        return guide.hasArrived(route.draft()) ? pruned(route) : Fix.rewriting(guide, route);
    }

    private Fix pruned(Route route) {
        int allowed = guide.work() + PRUNING_BUDGET;
        return Fix.of(guide, route.pruned(() -> guide.work() < allowed, guide::isProved));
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
