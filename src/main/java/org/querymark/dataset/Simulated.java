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

    Simulated withoutEndSpaces() {
        for (List<Datum> row : rows) {
            for (Datum value : row) {
                if (endsInSpace(value)) {
                    return new Simulated(
                            rows.stream().map(Simulated::withoutEndSpaces).toList(), ranks, settled, stop);
                }
            }
        }
        return this;
    }

    private static List<Datum> withoutEndSpaces(List<Datum> row) {
        return row.stream()
                .map(value -> endsInSpace(value) ? new Datum.Text(value.text().stripTrailing()) : value)
                .toList();
    }

    private static boolean endsInSpace(Datum value) {
        return value instanceof Datum.Text text && text.text().endsWith(" ");
    }

    /** Whether an answer can be held against this as a model answer's result. */
    boolean isEvidence() {
        return stop == null && settled;
    }
}
