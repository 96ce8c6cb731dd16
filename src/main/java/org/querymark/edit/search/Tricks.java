package org.querymark.edit.search;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Route;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.edit.rules.Place;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Condition;
import org.querymark.query.Node;

/** Tried edits can reach the right rows in ways that no instructor would call a fix. */
final class Tricks {
    private static final int MAX_CONDITIONS = 8;

    private Tricks() {}

    /** Whether the change is to a test that the route has edited already. Slip by slip, any test becomes any other. */
    static boolean editsAgain(Route route, Change change) {
        Node test = route.length() == 0 ? null : testAround(change, route.draft());
        return test != null
                && route.steps().stream()
                        .anyMatch(earlier -> Origins.identical(testAround(earlier.change(), route.draft()), test)
                                || (earlier.change().kind() == Edit.Kind.INSERT
                                        && earlier.after().placed().stream()
                                                .anyMatch(placed ->
                                                        route.draft().origins().related(placed, test))));
    }

    /** The innermost comparison or the like that holds what the change replaces, within its block. */
    private static @Nullable Node testAround(Change change, Draft draft) {
        return change.kind() == Edit.Kind.REPLACE ? Queries.innermostTest(draft.pathTo(change.focus())) : null;
    }

    /**
     * An edit may only have made a surplus condition idle, as {@code a > 3 OR b < 0} does for {@code a > 3 AND b < 0}.
     * Gives the route with the removal of that condition in the place of each such edit after the first so many.
     */
    static Route withPlainRemovals(Route found, int given, Costs costs, Predicate<Route> passes) {
        Route route = found;
        for (Route.Step step : found.steps().subList(given, found.length())) {
            Change change = step.change();
            Route rest = step.guided() || change.needed() || change.kind() != Edit.Kind.REPLACE
                    ? null
                    : route.without(change);
            if (rest != null) {
                route = removals(rest.draft(), change, costs)
                        .map(removal -> rest.then(removal, "DropPart", true))
                        .filter(other -> other != null && passes.test(other))
                        .findFirst()
                        .orElse(route);
            }
        }
        return route;
    }

    /** Of the conditions around the change, and of some filters elsewhere. */
    private static Stream<Change> removals(Draft draft, Change change, Costs costs) {
        List<Node> path = draft.pathTo(change.focus());
        return Place.within(draft.outline(), costs).stream()
                .filter(place -> place.node() instanceof Condition
                        && (Origins.indexOf(path, place.node()) >= 0
                                || place.site().component() != Component.JOIN))
                .sorted(Comparator.comparingInt(place -> -Origins.indexOf(path, place.node())))
                .limit(MAX_CONDITIONS)
                .map(place -> place.site().remove(place.node(), MistakeKind.SURPLUS_CONDITION));
    }
}
