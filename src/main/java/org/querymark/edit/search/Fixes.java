package org.querymark.edit.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Budget;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Route;
import org.querymark.edit.diff.Comparer;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.rules.Doubt;
import org.querymark.query.Between;
import org.querymark.query.Comparison;
import org.querymark.query.Trees;

/** The routes that pass the datasets at hand, each cheaper than the one before, and without the edits that they do not need. */
final class Fixes {
    /** Added to the rank of a route that leaves edge cases unfixed. It is less than the edit that would fix one. */
    private static final double FOR_EDGE_CASES = 1.5;

    /** Added to a route's cost for each edit: one mistake is likelier than two that cost the same together. */
    private static final double PER_EDIT = 1.01;

    private static final double MAX_DOUBT = 8;

    private final DraftTests tests;
    private final Budget budget;
    private final Costs costs;
    private final int given;
    private final boolean allowsEdgeCases;
    private final double bound;
    private final List<Route> routes = new ArrayList<>();
    private double rank;
    private double patience;

    /**
     * @param given the number of edits that all routes start with, and keep
     * @param allowsEdgeCases if not, the marks are settled already, and the search is only for the hints' sake
     * @param bound the rank that a route must stay below
     */
    Fixes(DraftTests tests, Comparer comparer, int given, boolean allowsEdgeCases, double bound) {
        this.tests = tests;
        this.budget = comparer.budget();
        this.costs = comparer.costs();
        this.given = given;
        this.allowsEdgeCases = allowsEdgeCases;
        this.bound = bound;
        retest();
    }

    static double rank(double cost, int edits) {
        return cost + PER_EDIT * edits;
    }

    @Nullable
    Route best() {
        return routes.isEmpty() ? null : routes.get(routes.size() - 1);
    }

    boolean mayKeep(double other) {
        return other < rank - Costs.TOLERANCE;
    }

    /** The most doubt that is still worth a try. */
    double patience() {
        return patience;
    }

    /** Drops the routes that no longer pass, now that the tests know more. */
    void retest() {
        List<Route> earlier = List.copyOf(routes);
        routes.clear();
        rank = bound;
        patience = maxDoubt();
        earlier.stream().filter(this::passes).forEach(this::keep);
    }

    private double maxDoubt() {
        return allowsEdgeCases ? MAX_DOUBT : Doubt.REMOTE;
    }

    /** The route as it is kept; null if it does not pass, or is no better than the best. */
    @Nullable
    Route offer(Route found) {
        if (!passes(found)) {
            return null;
        }
        Route route = pruned(found);
        Predicate<Route> asGood = other -> tests.isRight(route.draft()) ? tests.isRight(other.draft()) : passes(other);
        Route plain = mayKeep(rankOf(route)) ? Tricks.withPlainRemovals(route, given, costs, asGood) : route;
        return plain != null && keep(plain) ? plain : null;
    }

    private boolean passes(Route route) {
        return tests.isRight(route.draft()) || (allowsEdgeCases && tests.isNearlyRight(route.draft()));
    }

    private double rankOf(Route route) {
        return rank(route.cost(), route.length()) + (tests.isRight(route.draft()) ? 0 : FOR_EDGE_CASES);
    }

    private boolean keep(Route route) {
        boolean better = mayKeep(rankOf(route));
        if (better) {
            routes.add(route);

            rank = rankOf(route);
            patience = Math.min(
                    maxDoubt(),
                    (tests.isRight(route.draft()) ? Doubt.LIKELY : Doubt.POSSIBLE)
                            + Costs.sum(route.steps().subList(given, route.length()), Fixes::suspicion));
        }
        return better;
    }

    /** How much an edit suggests that the answer was right there in a way of its own. */
    private static double suspicion(Route.Step step) {
        Change change = step.change();
        if (change.discardsStructure()
                || (change.kind() == Edit.Kind.REPLACE && change.reshapes() && !change.isSlip())) {
            return Doubt.REMOTE;
        }
        boolean doubtful = change.kind() == Edit.Kind.REMOVE
                || change.kind() == Edit.Kind.REPLACE
                || change.component() == Component.JOIN
                || narrowsRange(step);
        return doubtful && !change.isSlip() ? Doubt.LIKELY : change.needed() ? 0 : Doubt.NEEDED;
    }

    /** Whether it adds a test of a value that has a BETWEEN already. */
    private static boolean narrowsRange(Route.Step step) {
        return step.after().placed().stream()
                .anyMatch(placed -> placed instanceof Comparison test
                        && Trees.anyMatch(
                                step.before().draft().query(),
                                node -> node instanceof Between range
                                        && test.children().contains(range.operand())));
    }

    /** Those after the given ones, in a new list. */
    List<Change> editsOf(Route route) {
        return route.changes().subList(given, route.length());
    }

    /** A student pays for mistakes, never for a shape that the comparison could not match. The dearest edits go first. */
    private Route pruned(Route found) {
        List<Change> dearestFirst = editsOf(found);
        Collections.reverse(dearestFirst);
        dearestFirst.sort(Comparator.comparingDouble(change -> -change.cost()));
        Route route = found;
        // The first pass is made even if the budget is spent.
        for (int length = Integer.MAX_VALUE;
                route.length() < length && (length == Integer.MAX_VALUE || !budget.isSpent()); ) {
            length = route.length();
            for (Change change : List.copyOf(dearestFirst)) {
                if (route.length() - given > 1) {
                    budget.spendOnBuilding(route.draft().outline());
                    Route shorter = route.without(change);
                    if (shorter != null && shorter.length() > given && passes(shorter)) {
                        route = shorter;
                        dearestFirst.remove(Origins.indexOf(dearestFirst, change));
                    }
                }
            }
        }
        return route;
    }
}
