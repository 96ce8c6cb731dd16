package org.querymark.edit.diff;

import java.util.List;
import java.util.stream.IntStream;
import org.querymark.edit.change.Change;

/**
 * Two queries compared.
 *
 * @param positions for each column of the answer's, its place in the model answer's, or -1
 */
record QueryMatch(List<Change> changes, List<Integer> positions) {
    /** With each column in the same place on both sides. */
    static QueryMatch inOrder(List<Change> changes, int width) {
        return new QueryMatch(changes, IntStream.range(0, width).boxed().toList());
    }

    /** Whether every column of a query of that width has one counterpart. */
    boolean pairsAll(int width) {
        return positions.size() == width && !positions.contains(-1);
    }
}
