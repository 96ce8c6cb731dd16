package org.querymark.grading;

import java.util.List;
import org.querymark.mistake.Mistake;
import org.querymark.schema.Assumptions.Assumption;

/**
 * An edge case, with what an instructor could assume of the data to rule it out.
 *
 * @param when a clause that follows "when", such as "two customers share a name". It gives nothing of a model answer away
 * @param assumptions empty if no constraint can say it, as for ties
 */
public record Suggestion(Mistake mistake, String when, List<Assumption> assumptions) {
    public Suggestion {
        assumptions = List.copyOf(assumptions);
    }
}
