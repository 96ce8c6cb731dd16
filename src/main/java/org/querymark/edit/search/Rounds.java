package org.querymark.edit.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.SearchMode;
import org.querymark.edit.change.Route;
import org.querymark.edit.diff.Comparer;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.goal.Goal;

/** Searches until the winner stands the final test. Each round knows the databases on which the earlier winners failed. */
final class Rounds {
    private static final int MAX_ROUNDS = 6;

    private final Comparer comparer;
    private final DraftTests tests;
    private final RuleCounts counts;
    private final List<Goal> goals;
    private final SearchMode mode;
    private boolean finished = true;

    Rounds(Comparer comparer, DraftTests tests, RuleCounts counts, List<Goal> goals, SearchMode mode) {
        this.comparer = comparer;
        this.tests = tests;
        this.counts = counts;
        this.goals = goals;
        this.mode = mode;
    }

    /** The cheapest route that goes on from that one. One that rebuilds the answer is not told, and so not tested. */
    @Nullable
    Route cheapest(Route from, boolean allowsEdgeCases, double bound) {
        Fixes fixes = new Fixes(tests, comparer.budget(), from.length(), allowsEdgeCases, Fixes.rank(bound, (int)
                Math.min(bound, 100)));
        for (int round = 0; round < MAX_ROUNDS; round++) {
            new Search(comparer, tests, counts, fixes, SearchMode.GREEDY).run(from, goals);
            if (mode == SearchMode.EXHAUSTIVE) {
                finished &= new Search(comparer, tests, counts, fixes, mode).run(from, goals);
            }
            Route best = fixes.best();
            if (best == null
                    || Rebuilding.is(best, from.length(), goals.get(0))
                    || stands(best.draft(), allowsEdgeCases)) {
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

    /** False if an exhaustive search spent its budget before it knew that nothing is cheaper. */
    boolean finished() {
        return finished;
    }
}
