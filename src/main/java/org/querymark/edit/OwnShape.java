package org.querymark.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.querymark.query.Node;

/**
 * Edits that leave an answer in a shape of its own. Far from a model answer's shape the distance says little of how near
 * a draft is to being right, so these are not weighed but tried. A try may make more edits than it needs.
 */
final class OwnShape {
    /** Single edits that may be tried on one draft; a long answer gets more. */
    private static final int TRIES = 40;

    private static final int NODES_FOR_A_FURTHER_TRY = 3;
    private static final int ROUNDS_OF_LIKELY_EDITS = 3;
    private static final int MOST_LIKELY_EDITS = 20;
    private static final int MOST_RESHAPINGS = 4;

    private final Route start;
    private final Guide guide;
    private final Trials trials;

    OwnShape(Route start, Guide guide, Trials trials) {
        this.start = start;
        this.guide = guide;
        this.trials = trials;
    }

    void explore() {
        if (!trials.mayKeep(guide.costs().cheapestEdit())) {
            return;
        }
        Route likely = allAtOnce(start, Change::portable);
        boolean likelyDoes = offer(likely);
        if (oneMore(start) && (!likelyDoes || likely.length() == 1)) {
            return;
        }
        Route bold = likelyDoes ? likely : allAtOnce(likely, Change::mayBeSurplus);
        boolean boldDoes = likelyDoes || offer(bold);
        if (!boldDoes && likely.length() > 0) {
            offer(allAtOnce(start, Change::mayBeSurplus));
        }
        if (bold.changes().stream().anyMatch(Change::recomputes)) {
            // A formula that differs from the model answer's may be as good.
            offer(allAtOnce(start, change -> (change.portable() && !change.recomputes()) || change.mayBeSurplus()));
        }
        if (boldDoes && !trials.mayKeep(Fix.KEPT_AT_MOST * guide.target().size())) {
            return;
        }
        guide.edits(start.draft()).stream()
                .filter(Change::swapsTable)
                .limit(MOST_RESHAPINGS)
                .forEach(this::after);
        guide.blockPlans(start.draft()).forEach(this::along);
        guide.reshapings(start.draft()).stream().limit(MOST_RESHAPINGS).forEach(this::after);
        if (likely.length() > 0 && !oneMore(likely) && !oneLess(likely) && bold.length() > likely.length()) {
            if (!oneLess(bold)) {
                oneMore(bold);
            }
        }
    }

    private boolean offer(Route route) {
        return trials.offer(route, guide);
    }

    /** An answer with several mistakes is right only when each is mended. */
    private Route allAtOnce(Route from, Predicate<Change> wanted) {
        Set<Node> seen = new HashSet<>(List.of(from.draft().fingerprint()));
        Route route = from;
        for (int round = 0; round < ROUNDS_OF_LIKELY_EDITS; round++) {
            Route before = route;
            Set<String> made = new HashSet<>();
            for (Change change : guide.edits(route.draft())) {
                // A missing condition may be offered for several blocks, and is needed in one.
                boolean repeat = change.kind() == Edit.Kind.INSERT && made.contains(change.what() + change.wanted());
                Route next = wanted.test(change) && !repeat && route.length() < MOST_LIKELY_EDITS
                        ? route.then(change)
                        : null;
                if (next != null && seen.add(next.draft().fingerprint())) {
                    made.add(change.what() + change.wanted());
                    route = next;
                    if (trials.mayKeep(route.cost()) && offer(route)) {
                        return route;
                    }
                }
            }
            if (Origins.identical(route, before)) {
                break;
            }
        }
        return route;
    }

    private boolean oneMore(Route route) {
        if (!trials.mayKeep(route.cost() / 2)) {
            return false;
        }
        List<Change> changes = guide.edits(route.draft());
        // The tries may end before the list does. Once the likely edits are made, a surplus filter is likeliest.
        changes.sort(Comparator.comparing((Change change) -> !(route.length() > 0 && change.dropsFilter()))
                .thenComparingDouble(Change::cost)
                .thenComparing(change -> !change.portable()));
        int tries = TRIES + route.draft().size() / NODES_FOR_A_FURTHER_TRY;
        for (Change change : changes) {
            Route next = trials.mayKeep(route.cost() / 2 + change.cost()) && tries-- > 0 ? route.then(change) : null;
            if (next != null && trials.offerGuess(next, guide)) {
                return true;
            }
        }
        return false;
    }

    private boolean oneLess(Route route) {
        return route.length() > 1
                && trials.mayKeep(route.cost() / 2)
                && route.changes().stream().map(route::without).anyMatch(rest -> rest != null && offer(rest));
    }

    /** Tables and conditions come first: a block that has the right rows may serve its purpose as it is. */
    private void along(List<Change> plan) {
        List<Change> changes = new ArrayList<>(plan);
        changes.sort(Comparator.comparing(change -> change.site().clause().turn() > Clause.WHERE.turn()));
        Route route = start;
        for (Change change : changes) {
            Route next = trials.mayKeep(route.cost() + change.cost()) ? route.then(change) : null;
            if (next != null && offer(next)) {
                return;
            }
            route = next == null ? route : next;
        }
    }

    private void after(Change reshaping) {
        Route reshaped = trials.mayKeep(reshaping.cost()) ? start.then(reshaping) : null;
        if (reshaped != null && !offer(allAtOnce(reshaped, Change::portable)) && !oneMore(reshaped)) {
            trials.offerParts(new GreedySearch(guide).follow(reshaped).route(), guide);
        }
    }
}
