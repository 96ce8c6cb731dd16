package org.querymark.edit.change;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Origins;
import org.querymark.support.Lists;

/**
 * A sequence of edits, with the draft that it leads to.
 *
 * @param last null for the answer as it was typed
 */
public record Route(Draft draft, @Nullable Step last, double cost, int length) {
    /**
     * One edit of a route.
     *
     * @param rule the name of the rule that offered it
     * @param guided whether a goal has the like, so that it is more than a try
     */
    public record Step(Route before, Change change, Draft after, String rule, boolean guided) {}

    public static Route from(Draft answer) {
        return new Route(answer, null, 0, 0);
    }

    /** One edit further, or null if it cannot be made or changes nothing. */
    @Nullable
    public Route then(Change change, String rule, boolean guided) {
        Draft next = draft.with(change.patch());
        return next == null || next.query().equals(draft.query())
                ? null
                : new Route(next, new Step(this, change, next, rule, guided), cost + change.cost(), length + 1);
    }

    private @Nullable Route then(Step step) {
        return then(step.change, step.rule, step.guided);
    }

    public Route start() {
        return last == null ? this : last.before.start();
    }

    public List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        for (Step step = last; step != null; step = step.before.last) {
            steps.add(step);
        }
        Collections.reverse(steps);
        return steps;
    }

    public List<Change> changes() {
        return Lists.map(steps(), Step::change);
    }

    /** The same edits but that one, or null if a later one cannot be made without it. */
    @Nullable
    public Route without(Change unwanted) {
        Route route = null;
        for (Step step : steps()) {
            if (route != null) {
                Route further = route.then(step);
                // One that only undid the unwanted edit now changes nothing, and goes with it.
                if (further == null && route.draft.with(step.change.patch()) == null) {
                    return null;
                }
                route = further == null ? route : further;
            } else if (Origins.identical(step.change, unwanted)) {
                route = step.before;
            }
        }
        return route;
    }

    /** The same edits in the order in which a query is evaluated, if they can be made in that order. */
    public Route inReadingOrder() {
        List<Step> steps = steps();
        steps.sort(Comparator.comparingInt(step -> step.change.turn()));
        Route route = start();
        for (Step step : steps) {
            route = route == null ? null : route.then(step);
        }
        return route != null && route.draft.fingerprint().equals(draft.fingerprint()) ? route : this;
    }
}
