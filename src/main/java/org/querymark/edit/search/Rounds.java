package org.querymark.edit.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.SearchMode;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Route;
import org.querymark.edit.diff.Comparer;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.goal.Goal;
import org.querymark.edit.naming.MistakeNames;
import org.querymark.edit.naming.OwnWork;
import org.querymark.mistake.MistakeKind;
import org.querymark.mistake.Severity;

/** Searches until the winner stands the final test. Each round knows the databases on which the earlier winners failed. */
final class Rounds {
    private static final int MAX_ROUNDS = 6;

    /** Once an answer is right but for edge cases, its mistakes are settled, and further edits are only for the hints. */
    private static final long STEPS_FOR_EDGE_CASES = 20_000;

    private static final double MAX_COST_FOR_EDGE_CASES = 3 * Costs.CONDITION;

    /**
     * What the rounds gave.
     *
     * @param near the edits that make the answer right but for the cases; null if it needs another approach
     * @param whole edits that make it right; null if none were found. Unless they rebuild it, they start with the others
     * @param finished false if an exhaustive search spent its budget before it knew that nothing is cheaper
     */
    record Found(@Nullable Route near, @Nullable Route whole, List<FixTest.Excuse> cases, boolean finished) {}

    private final Comparer comparer;
    private final DraftTests tests;
    private final RuleCounts counts;
    private final List<Goal> goals;
    private final OwnWork work;
    private final Rebuilding rebuilding;
    private final SearchMode mode;
    private boolean finished = true;

    Rounds(Comparer comparer, DraftTests tests, RuleCounts counts, List<Goal> goals, OwnWork work, SearchMode mode) {
        this.comparer = comparer;
        this.tests = tests;
        this.counts = counts;
        this.goals = goals;
        this.work = work;
        this.rebuilding = new Rebuilding(goals.get(0), work::isNested);
        this.mode = mode;
    }

    Found from(Draft answer, double bound) {
        Route near = work.ignoresData()
                ? null
                : tests.edgeCases(answer).isEmpty() ? cheapest(Route.from(answer), true, bound) : Route.from(answer);
        if (near == null || rebuilding.isDoneBy(near, 0)) {
            return new Found(null, near, List.of(), true);
        }
        return near.length() > 0 && tests.isRight(near.draft())
                ? new Found(near, near, List.of(), finished)
                : throughEdgeCases(near);
    }

    private Found throughEdgeCases(Route near) {
        List<FixTest.Excuse> cases = tests.edgeCases(near.draft());
        comparer.budget().leave(STEPS_FOR_EDGE_CASES);
        Route whole = cheapest(near, false, near.cost() + MAX_COST_FOR_EDGE_CASES);
        if (whole == null
                || Rebuilding.addsStructure(whole, near.length())
                || rebuilding.isDoneBy(whole, near.length())) {
            return new Found(near, null, cases, finished);
        } else if (near.length() > 0 && rebuilding.isDoneBy(whole, 0)) {
            return new Found(null, whole, List.of(), true);
        }
        // An edit that the later ones make needless only covered a mistake up.
        for (Change change : near.changes()) {
            Route rest = whole.without(change);
            if (rest != null && stands(rest.draft(), false)) {
                return new Found(rest, rest, List.of(), finished);
            }
        }
        // One small edit says more than that a case is missed.
        boolean plain = whole.length() == near.length() + 1
                && cases.size() == 1
                && cases.get(0).mistake().kind() == MistakeKind.MISSED_CASE
                && new MistakeNames(work)
                                .of(whole)
                                .get(near.length())
                                .kind()
                                .severity()
                                .compareTo(Severity.OMISSION)
                        <= 0;
        return plain ? new Found(whole, whole, List.of(), finished) : new Found(near, whole, cases, finished);
    }

    /** The cheapest route that goes on from that one. One that rebuilds the answer is not told, and so not tested. */
    private @Nullable Route cheapest(Route from, boolean allowsEdgeCases, double bound) {
        Fixes fixes = new Fixes(tests, comparer, from.length(), allowsEdgeCases, Fixes.rank(bound, from.length() + 2));
        for (int round = 0; round < MAX_ROUNDS; round++) {
            new Search(comparer, tests, counts, fixes, SearchMode.GREEDY).run(from, goals);
            if (mode == SearchMode.EXHAUSTIVE && allowsEdgeCases) {
                finished &= new Search(comparer, tests, counts, fixes, mode).run(from, goals);
            }
            Route best = fixes.best();

            if (best == null || rebuilding.isDoneBy(best, from.length()) || stands(best.draft(), allowsEdgeCases)) {
                return best;
            }
            fixes.retest();
        }
        return null;
    }

    private boolean stands(Draft draft, boolean allowsEdgeCases) {
        return (tests.isRight(draft) && tests.confirms(draft))
                || (allowsEdgeCases && !tests.edgeCases(draft).isEmpty());
    }
}
