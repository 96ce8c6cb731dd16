package org.querymark.dataset.enlarge;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.querymark.sandbox.Outcome;

/** Takes large candidates from each supply in turn, within a budget for PostgreSQL. For one search. */
public final class LargeSearch {
    private static final int MAX_CANDIDATES = 600;
    private static final int MAX_RUNS = 60;
    private static final int MAX_ROWS = 20_000;

    private final Deque<Iterator<LargeCandidate>> supplies;
    private int candidates;
    private int runs;
    private int rows;

    public LargeSearch(List<Iterator<LargeCandidate>> supplies) {
        this.supplies = new ArrayDeque<>(supplies);
    }

    /** The first thing that the test finds in a candidate. */
    public <T> Optional<T> first(Function<LargeCandidate, Optional<T>> test) {
        while (!supplies.isEmpty() && candidates < MAX_CANDIDATES && runs < MAX_RUNS && rows < MAX_ROWS) {
            Iterator<LargeCandidate> supply = supplies.remove();
            if (supply.hasNext()) {
                candidates++;
                supplies.add(supply);
                Optional<T> found = test.apply(supply.next());
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Notes a run on PostgreSQL. If that refused the rows or the model answer failed, one value may be to blame, so the
     * halves get a turn. If the model answer broke a limit, the search ends.
     *
     * @param ofModel nothing if the rows were refused
     */
    public void ran(LargeCandidate candidate, Optional<Outcome> ofModel) {
        runs = ofModel.filter(Outcome.Stopped.class::isInstance).isPresent() ? MAX_RUNS : runs + 1;
        rows += candidate.database().rowCount();
        if (ofModel.filter(Outcome.Result.class::isInstance).isEmpty()) {
            supplies.add(candidate.halves().get().iterator());
        }
    }

    /** Whether the budget ended the search before the candidates did. */
    public boolean wasCutShort() {
        return supplies.stream().anyMatch(Iterator::hasNext);
    }
}
