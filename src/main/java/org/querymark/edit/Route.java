package org.querymark.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of edits, with the draft that it leads to.
 *
 * @param before the route without its last edit; null, like {@code last}, for the answer as it was typed
 */
record Route(Draft draft, @Nullable Route before, @Nullable Change last, double cost, int length) {
    static Route from(Draft answer) {
        return new Route(answer, null, null, 0, 0);
    }

    /** One edit further, or null if it cannot be made or changes nothing. */
    @Nullable
    Route then(Change change) {
        Draft next = draft.with(change);
        return next == null || next.query().equals(draft.query())
                ? null
                : new Route(next, this, change, cost + change.cost(), length + 1);
    }

    Route start() {
        return before == null ? this : before.start();
    }

    /** The routes that end in each of the edits, from the first. */
    List<Route> steps() {
        List<Route> steps = new ArrayList<>();
        for (Route step = this; step.before != null; step = step.before) {
            steps.add(step);
        }
        Collections.reverse(steps);
        return steps;
    }

    List<Change> changes() {
        return steps().stream().map(step -> Objects.requireNonNull(step.last)).toList();
    }

    /** The same edits but that one, or null if a later one cannot be made without it. */
    @Nullable
    Route without(Change unwanted) {
        Route route = null;
        for (Route step : steps()) {
            if (route != null) {
                Change later = Objects.requireNonNull(step.last);
                Route further = route.then(later);
                // One that only undid the unwanted edit now changes nothing, and goes with it.
                if (further == null && route.draft.with(later) == null) {
                    return null;
                }
                route = further == null ? route : further;
            } else if (Origins.identical(step.last, unwanted)) {
                route = step.before;
            }
        }
        return route;
    }

    /** Without each edit that is not needed in order to pass the test, tried from the dearest. One edit stays. */
    Route pruned(BooleanSupplier mayTry, Predicate<Draft> passes) {
        Route route = this;
        List<Change> dearestFirst = new ArrayList<>(changes());
        Collections.reverse(dearestFirst);
        dearestFirst.sort(Comparator.comparingDouble(change -> -change.cost()));
        for (boolean shortened = true; shortened; ) {
            shortened = false;
            for (Change change : List.copyOf(dearestFirst)) {
                Route shorter = route.length > 1 && mayTry.getAsBoolean() ? route.without(change) : null;
                if (shorter != null && shorter.length > 0 && passes.test(shorter.draft)) {
                    route = shorter;
                    dearestFirst.remove(Origins.indexOf(dearestFirst, change));
                    shortened = true;
                }
            }
        }
        return route;
    }

    /** The same edits in the order in which a query is evaluated, if they can be made in that order. */
    Route inReadingOrder() {
        List<Change> changes = new ArrayList<>(changes());
        changes.sort(Comparator.comparingInt(Change::turn));
        Route route = start();
        for (Change change : changes) {
            route = route == null ? null : route.then(change);
        }
        return route != null && route.draft.fingerprint().equals(draft.fingerprint()) ? route : this;
    }

    /** Orders routes by cost, and then by length. */
    double rank() {
        return Change.rank(cost, length);
    }

    boolean reshapes() {
        return changes().stream().anyMatch(Change::reshapes);
    }
}
