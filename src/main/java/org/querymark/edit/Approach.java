package org.querymark.edit;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For an answer with several mistakes and a shape of its own: makes, again and again, the edit that brings its results
 * nearest to the right ones for what it costs.
 */
final class Approach {
    private static final int MOST_STEPS = 5;
    private static final int MOST_MEASUREMENTS = 300;

    private record Reached(Route route, double discrepancy) {}

    private final Guide guide;
    private final Judge judge;
    private final Trials trials;
    private int measurements;

    Approach(Guide guide, Judge judge, Trials trials) {
        this.guide = guide;
        this.judge = judge;
        this.trials = trials;
    }

    void from(Route start) {
        Reached reached = new Reached(start, judge.discrepancy(start.draft(), Double.POSITIVE_INFINITY));
        while (reached != null
                && Double.isFinite(reached.discrepancy())
                && !trials.offerGuess(reached.route(), guide)
                && reached.route().length() < MOST_STEPS) {
            reached = bestStep(reached);
        }
    }

    private @Nullable Reached bestStep(Reached from) {
        Route route = from.route();
        List<Change> changes = guide.edits(route.draft());
        changes.sort(Comparator.comparingDouble(Change::cost));
        Reached best = null;
        double bestRate = 0;
        for (Change change : changes) {
            double price = Math.max(change.cost(), Change.TOLERANCE);
            double limit = from.discrepancy() - bestRate * price - Change.TOLERANCE;
            Route next = limit > 0
                            && !Guesswork.editsAgain(route, change)
                            && trials.mayKeep(route.cost() + change.cost())
                            && measurements++ < MOST_MEASUREMENTS
                    ? route.then(change)
                    : null;
            double left = next == null ? Double.POSITIVE_INFINITY : judge.discrepancy(next.draft(), limit);
            if (next != null && left < limit && guide.isLegal(next.draft().query())) {
                best = new Reached(next, left);
                bestRate = (from.discrepancy() - left) / price;
            }
        }
        return best;
    }
}
