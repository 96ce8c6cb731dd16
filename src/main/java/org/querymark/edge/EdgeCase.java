package org.querymark.edge;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.Evidence;
import org.querymark.mistake.Mistake;
import org.querymark.schema.Assumptions.Assumption;

/**
 * A case in which an answer fails that is right otherwise.
 *
 * @param when completes "Right, except when ...", and gives nothing of a model answer away
 * @param evidence a database that shows this case and none of the answer's others; null if its own counterexample does
 * @param assumptions the constraints that together rule the case out; none if no constraint can, the sample data would
 *     break them, or the question is about the case
 */
public record EdgeCase(
        Mistake mistake, String when, @Nullable Evidence evidence, List<Assumption> assumptions) {
    public EdgeCase {
        assumptions = List.copyOf(assumptions);
    }
}
