package org.querymark.edit.search;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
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
import org.querymark.support.Lists;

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
     * Gives the route with the removal of that condition in the place of each such edit after the first so many, or null
     * if one of them hides several removals.
     */
    static @Nullable Route withPlainRemovals(Route found, int given, Costs costs, Predicate<Route> passes) {
        Route route = found;
        for (Route.Step step : found.steps().subList(given, found.length())) {
            Change change = step.change();
            Route rest = step.guided() || change.needed() || change.kind() != Edit.Kind.REPLACE
                    ? null
                    : route.without(change);
            if (rest != null) {
                Optional<Route> plain = withOneRemoval(rest, change, costs, MAX_CONDITIONS, passes);
                if (plain.isEmpty()
                        && withOneRemoval(route, change, costs, 0, passes).isPresent()) {
                    return null;
                }
                route = plain.orElse(route);
            }
        }
        return route;
    }

    /** It tries the conditions around the change, the innermost first, and so many filters elsewhere. */
    private static Optional<Route> withOneRemoval(
            Route route, Change change, Costs costs, int elsewhere, Predicate<Route> passes) {
        List<Node> path = route.draft().pathTo(change.focus());
        List<Place> conditions =
                Lists.filter(Place.within(route.draft().outline(), costs), place -> place.node() instanceof Condition);
        List<Place> around = Lists.filter(conditions, place -> Origins.indexOf(path, place.node()) >= 0);
        Collections.reverse(around);
        return Stream.concat(
                        around.stream(),
                        conditions.stream()
                                .filter(place -> Origins.indexOf(path, place.node()) < 0
                                        && place.site().component() != Component.JOIN)
                                .limit(elsewhere))
                .flatMap(place -> Stream.ofNullable(
                        route.then(place.site().remove(place.node(), MistakeKind.SURPLUS_CONDITION), "DropPart", true)))
                .filter(passes)
                .findFirst();
    }
}
