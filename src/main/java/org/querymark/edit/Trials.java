package org.querymark.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Node;
import org.querymark.query.SqlPrinter;

/**
 * Improves on the searches by running drafts. A student pays for mistakes, never for a shape that the rules could not
 * match: so edits that are not needed are dropped, and small edits are tried on the answer's own shape.
 */
final class Trials {
    private static final int MOST_TESTS = 150;
    private static final int MOST_CONFIRMATIONS = 8;
    private static final int MOST_TARGETS = 2;
    private static final int LONGEST_BUNDLE = 16;

    /** Tests that one kind of trial may use, so that the next kind gets its turn. */
    private static final int TESTS_OF_A_KIND = 40;

    private final Route start;
    private final Oracle oracle;
    private final FixedText texts;
    private final Map<String, Boolean> tested = new HashMap<>();
    private final Map<String, Boolean> confirmed = new HashMap<>();
    private @Nullable Route cheapest;
    private double bound;

    Trials(Draft answer, Oracle oracle, FixedText texts) {
        this.start = Route.from(answer);
        this.oracle = oracle;
        this.texts = texts;
    }

    /** {@code searched} has the result of each search, the best first. */
    Fix best(List<Fix> searched) {
        Fix first = searched.get(0);
        if (!first.rewritten() && !holds(first)) {
            first = Fix.rewriting(first.guide(), first.route());
        }
        if (Nonsense.ignoresData(start.draft().query())
                || (!first.rewritten() && first.route().length() == 0)) {
            return first;
        }
        // Edits teach more than a whole new query does, so they win at the same cost.
        bound = first.cost() + (first.rewritten() ? 2 * Change.TOLERANCE : 0);
        List<Fix> nearest = searched.subList(0, Math.min(MOST_TARGETS, searched.size()));
        for (Fix fix : nearest) {
            if (first.rewritten() || fix.guide().shapesDiffer(start.draft())) {
                tryOwnShape(fix.guide());
            }
        }
        nearest.forEach(fix -> tryParts(fix.route()));
        Route found = cheapest;
        if (found == null) {
            return first;
        }
        Guide guide = searched.stream()
                .map(Fix::guide)
                .min(Comparator.comparingDouble(each -> searched.size() == 1 ? 0 : each.distance(found.draft())))
                .orElseThrow();
        Fix fix = Fix.of(guide, found);
        return fix.loss() <= first.loss() ? fix : Fix.of(first.guide(), found);
    }

    /** A proof says nothing of types, which PostgreSQL may still refuse; and a mere likeness says little. */
    private boolean holds(Fix fix) {
        Draft draft = fix.route().draft();
        return fix.guide().isProved(draft) ? oracle.agrees(texts.of(draft)) : confirms(draft);
    }

    /** The shortest beginning of a search's route that passes, without the edits that it does not need. */
    private void tryParts(Route route) {
        for (Route step : route.steps()) {
            if ((step.cost() < bound || Origins.identical(step, route)) && attempt(step)) {
                return;
            }
        }
    }

    private void tryOwnShape(Guide guide) {
        Route likely = bundle(guide, Change::portable);
        if (likely.length() > 0 && attempt(likely)) {
            return;
        }
        tryEach(start, guide);
        if (likely.length() > 0 && cheapest == null) {
            tryEach(likely, guide);
        }
        for (Change change : likely.changes()) {
            Route without = likely.length() > 2 && cheapest == null ? likely.without(change) : null;
            if (without != null) {
                attempt(without);
            }
        }
    }

    private static List<Change> smallEdits(Draft draft, Guide guide) {
        List<Change> edits = new ArrayList<>(guide.candidates(draft));
        for (Probe kind : Probe.KINDS) {
            draft.outline().blocks().forEach(block -> edits.addAll(kind.of(block, draft, guide)));
        }
        return edits;
    }

    /** All such edits at once: an answer with several mistakes passes only when each is mended. */
    private Route bundle(Guide guide, Predicate<Change> wanted) {
        Route route = start;
        Set<Node> seen = new HashSet<>(List.of(start.draft().fingerprint()));
        while (route.length() < LONGEST_BUNDLE) {
            Route before = route;
            Optional<Route> next = smallEdits(route.draft(), guide).stream()
                    .filter(wanted)
                    .map(before::then)
                    .filter(each -> each != null && seen.add(each.draft().fingerprint()))
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            route = next.get();
        }
        return route;
    }

    private void tryEach(Route route, Guide guide) {
        List<Change> edits = smallEdits(route.draft(), guide);
        edits.sort(Comparator.comparingDouble(Change::cost));
        int allowed = tested.size() + TESTS_OF_A_KIND;
        for (Change change : edits) {
            Route next =
                    change.cost() < bound - Change.TOLERANCE && tested.size() < allowed ? route.then(change) : null;
            if (next != null && attempt(next)) {
                return;
            }
        }
    }

    /** Says whether the route leads to a right answer, and keeps what is needed of it if that is the cheapest yet. */
    private boolean attempt(Route route) {
        if (!agrees(route.draft())) {
            return false;
        }
        Route pruned = route.pruned(() -> true, this::agrees);
        if (pruned.cost() >= bound - Change.TOLERANCE) {
            return true;
        }
        if (!confirms(pruned.draft())) {
            // The datasets at hand missed something, so each edit must now earn its place in the final test.
            if (pruned.length() == route.length() || !confirms(route.draft())) {
                return false;
            }
            pruned = route.pruned(() -> true, draft -> agrees(draft) && confirms(draft));
        }
        if (pruned.cost() < bound - Change.TOLERANCE) {
            cheapest = pruned;
            bound = pruned.cost();
        }
        return true;
    }

    private boolean agrees(Draft draft) {
        return ask(tested, MOST_TESTS, SqlPrinter.print(draft.query()), oracle::agrees);
    }

    private boolean confirms(Draft draft) {
        return ask(confirmed, MOST_CONFIRMATIONS, texts.of(draft), oracle::confirms);
    }

    private static boolean ask(Map<String, Boolean> answers, int most, String sql, Predicate<String> test) {
        return answers.size() < most ? answers.computeIfAbsent(sql, test::test) : answers.getOrDefault(sql, false);
    }
}
