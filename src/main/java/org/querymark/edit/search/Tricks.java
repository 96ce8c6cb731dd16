package org.querymark.edit.search;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Route;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Placement;
import org.querymark.edit.draft.Queries;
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
     * Whether an edit after the first so many has only made a surplus condition idle, as {@code a > 3 OR b < 0} does for
     * {@code a > 3 AND b < 0}: to take the condition out instead would do as well.
     */
    static boolean hidesRemoval(Route route, int given, Predicate<Draft> passes) {
        for (Route.Step step : route.steps().subList(given, route.length())) {
            Change change = step.change();
            Route rest = step.guided() || change.needed() || change.kind() != Edit.Kind.REPLACE
                    ? null
                    : route.without(change);
            Node test = testAround(change, route.draft());
            if (rest != null
                    && Stream.concat(
                                    Stream.ofNullable(test),
                                    rest.draft().outline().blocks().stream()
                                            .flatMap(block -> Placement.within(block.select()).stream())
                                            .filter(each -> each.component() != Component.JOIN)
                                            .map(Placement::condition)
                                            .limit(MAX_CONDITIONS))
                            .map(condition -> rest.draft().with(draft -> draft.remove(condition)))
                            .anyMatch(without -> without != null && passes.test(without))) {
                return true;
            }
        }
        return false;
    }
}
