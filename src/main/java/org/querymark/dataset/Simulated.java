package org.querymark.dataset;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a simulated query gave on one database.
 *
 * @param ranks for each row the position of the first row that it ties with; empty if the query does not sort
 * @param settled whether the rows are the same however ties are broken
 * @param stop why there are no rows, if the query did not finish
 */
record Simulated(List<List<Datum>> rows, List<Integer> ranks, boolean settled, SimulationStop.@Nullable Reason stop) {
    static Simulated stopped(SimulationStop.Reason reason) {
        return new Simulated(List.of(), List.of(), true, reason);
    }

    /** Whether an answer can be held against this as a model answer's result. */
    boolean isEvidence() {
        return stop == null && settled;
    }
}
