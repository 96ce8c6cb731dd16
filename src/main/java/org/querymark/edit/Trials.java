package org.querymark.edit;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the cheapest of the routes that are offered to it and lead to the right rows, without the edits that it does
 * not need. A student pays for mistakes, never for a shape that the rules could not match.
 */
final class Trials {
    /** Drafts that may be tried in order to shorten one route. */
    private static final int MOST_PRUNINGS = 80;

    private final Judge judge;
    private @Nullable Route cheapest;
    private double bound;

    Trials(Judge judge, double bound) {
        this.bound = bound;
        this.judge = judge;
    }

    @Nullable
    Route cheapest() {
        return cheapest;
    }

    /** Whether a route of this cost could be kept, and there is work left to try it. */
    boolean mayKeep(double cost) {
        return isBelowBound(cost) && !judge.isSpent();
    }

    private boolean isBelowBound(double cost) {
        return cost < bound - Change.TOLERANCE;
    }

    /** Says whether the route leads to the right rows. */
    boolean offer(Route route, Guide guide) {
        Predicate<Draft> agrees = draft -> guide.isLegal(draft.query()) && judge.agrees(draft);
        if (route.length() == 0 || !agrees.test(route.draft())) {
            return false;
        }
        if (!isBelowBound(
                route.changes().stream().mapToDouble(Change::cost).min().orElseThrow())) {
            return true;
        }
        int[] tries = {0};
        Route pruned = route.pruned(() -> tries[0]++ < MOST_PRUNINGS && !judge.isSpent(), agrees);

        // At the same cost, edits that keep the student's shape win.
        double rank = pruned.cost() + (pruned.reshapes() ? 2 * Change.TOLERANCE : 0);
        if (isBelowBound(rank)) {
            cheapest = pruned;
            bound = rank;
        }
        return true;
    }

    /** The same for edits that no model answer need have suggested. A removal in disguise is offered as what it is. */
    boolean offerGuess(Route route, Guide guide) {
        if (!guide.isLegal(route.draft().query()) || !judge.agrees(route.draft())) {
            return false;
        }
        Route plain = Guesswork.withPlainRemoval(route, judge);
        if (plain != null) {
            offerGuess(plain, guide);
        }
        return plain == null && offer(route, guide);
    }

    /** Offers the shortest beginning of the route that leads to the right rows, and says whether there is one. */
    boolean offerParts(Route route, Guide guide) {
        return route.steps().stream()
                .anyMatch(step -> (mayKeep(step.cost()) || Origins.identical(step, route)) && offer(step, guide));
    }
}
