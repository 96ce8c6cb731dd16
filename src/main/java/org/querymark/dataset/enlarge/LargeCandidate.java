package org.querymark.dataset.enlarge;

import java.util.List;
import java.util.function.Supplier;
import org.querymark.dataset.rows.MemoryDatabase;

/**
 * A database of copies.
 *
 * @param needsSandbox whether it holds values that the simulation may take amiss
 * @param halves smaller databases with the same values, to try if a value makes the model answer fail
 */
public record LargeCandidate(MemoryDatabase database, boolean needsSandbox, Supplier<List<LargeCandidate>> halves) {
    static LargeCandidate of(MemoryDatabase database) {
        return new LargeCandidate(database, false, List::of);
    }
}
