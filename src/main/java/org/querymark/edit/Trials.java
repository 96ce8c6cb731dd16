package org.querymark.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.querymark.query.SqlPrinter;

/**
 * Improves on the searches by running drafts. A student pays for mistakes, never for a shape that the rules could not
 * match: so edits that are not needed are dropped, and small edits are tried on the answer's own shape.
 */
final class Trials {
    private static final int MOST_TESTS = 150;
    private static final int MOST_CONFIRMATIONS = 8;
    private static final int MOST_TARGETS = 2;

    /** Tests that one kind of trial may use, so that the next kind gets its turn. */
    private static final int TESTS_OF_A_KIND = 40;

    private final Route start;
    private final Oracle oracle;
    private final FixedText texts;
    private final Map<String, Boolean> tested = new HashMap<>();
    private final Map<String, Boolean> confirmed = new HashMap<>();
    private @Nullable Route cheapest;
    private double bound;
    private int sortKeys;

    Trials(Draft answer, Oracle oracle, FixedText texts) {
        this.start = Route.from(answer);
        this.oracle = oracle;
        this.texts = texts;
    }

    /** {@code searched} has the result of each search, the best first. */
    Fix best(List<Fix> searched) {
        Fix first = searched.get(0);
        sortKeys = searched.stream()
                .mapToInt(fix -> fix.guide().target().essentials().sortKeys())
                .min()
                .orElseThrow();
        // A proof says nothing of types, which PostgreSQL may still refuse; and a mere likeness proves nothing.
        if (!first.rewritten() && !confirms(first.route().draft())) {
            first = Fix.rewriting(first.guide(), first.route());
        }
        if (first.guide().isNonsense(start.draft())
                || (!first.rewritten() && first.route().length() == 0)) {
            return first;
        }
        // Edits teach more than a whole new query does, and are never charged more.
        bound = first.rewritten() ? Double.POSITIVE_INFINITY : first.cost();
        if (first.route().changes().stream().anyMatch(Change::reshapes)) {
            // At the same cost, edits that keep the student's shape win.
            bound += 2 * Change.TOLERANCE;
        }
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
        return fix.loss() <= first.loss() + Change.TOLERANCE ? fix : Fix.of(first.guide(), found);
    }

    /** The shortest beginning of a search's route that passes, without the edits that it does not need. */
    private void tryParts(Route route) {
        for (Route step : route.steps()) {
            boolean whole = Origins.identical(step, route);
            // A single edit that is known to pass leaves nothing to drop.
            if ((step.cost() < bound - Change.TOLERANCE || (whole && route.length() > 1)) && attempt(step)) {
                return;
            }
        }
    }

    private void tryOwnShape(Guide guide) {
        Route likely = guide.portableSteps(start, draft -> smallEdits(draft, guide));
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

    private void tryEach(Route route, Guide guide) {
        List<Change> edits = smallEdits(route.draft(), guide);
        // The budget may end before the list does. Once the portable edits are made, a surplus filter is likeliest.
        edits.sort(Comparator.comparing((Change change) -> !(route.length() > 0 && change.dropsFilter()))
                .thenComparingDouble(Change::cost)
                .thenComparing(change -> !change.portable()));
        int allowed = tested.size() + TESTS_OF_A_KIND;
        for (Change change : edits) {
            Route next =
                    change.cost() < bound - Change.TOLERANCE && tested.size() < allowed ? route.then(change) : null;
            if (next != null && guide.isLegal(next.draft().query()) && attempt(next)) {
                return;
            }
        }
    }

    /** Says whether the route leads to a right answer, and keeps what is needed of it if that is the cheapest yet. */
    private boolean attempt(Route route) {
        if (!agrees(route.draft())) {
            return false;
        }
        Route pruned = route.pruned(() -> tested.size() < MOST_TESTS, this::agrees);
        if (pruned.cost() >= bound - Change.TOLERANCE) {
            return true;
        }
        if (!confirms(pruned.draft())) {
            // The datasets at hand missed something, so each edit must now earn its place in the final test.
            if (pruned.length() == route.length() || !confirms(route.draft())) {
                return false;
            }
            pruned = route.pruned(
                    () -> confirmed.size() < MOST_CONFIRMATIONS, draft -> agrees(draft) && confirms(draft));
        }
        if (pruned.cost() < bound - Change.TOLERANCE) {
            cheapest = pruned;
            bound = pruned.cost();
        }
        return true;
    }

    /** Rows can come in the right order by the luck of a plan, so running a draft cannot show that a key is needless. */
    private boolean sortsEnough(Draft draft) {
        return Essentials.sortsBy(draft.query(), sortKeys);
    }

    private boolean agrees(Draft draft) {
        return sortsEnough(draft)
                && ask(tested, MOST_TESTS, SqlPrinter.print(draft.query()), sql -> oracle.agrees(draft.query()));
    }

    private boolean confirms(Draft draft) {
        return ask(confirmed, MOST_CONFIRMATIONS, texts.of(draft), oracle::confirms);
    }

    private static boolean ask(Map<String, Boolean> answers, int most, String sql, Predicate<String> test) {
        return answers.size() < most ? answers.computeIfAbsent(sql, test::test) : answers.getOrDefault(sql, false);
    }
}
