package org.querymark.edit.search;

import java.util.List;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Costs;

/**
 * The edits that make a wrong answer right.
 * @param edgeCases those among the mistakes of the edits
 * @param modelSize the weighted size of the model answer that they are held against
 * @param fixedSql the student's own text with the edits made or, if another approach is needed, a model answer
 * @param finished false if an exhaustive search spent its budget before it knew that nothing is cheaper
 */
public record Fix(
        List<Edit> edits, List<FixTest.Excuse> edgeCases, double modelSize, String fixedSql, boolean finished) {
    public Fix {
        edits = List.copyOf(edits);
        edgeCases = List.copyOf(edgeCases);
    }

    public Fix withEdits(List<Edit> others) {
        return new Fix(others, edgeCases, modelSize, fixedSql, finished);
    }

    public boolean hasOnlyEdgeCases() {
        return edits.stream()
                .allMatch(edit ->
                        edgeCases.stream().anyMatch(each -> each.mistake().equals(edit.mistake())));
    }

    public double cost() {
        return Costs.rounded(Costs.sum(edits, Edit::cost));
    }

    /** Whether it keeps nothing of the student's text, and for more than an edge case. */
    public boolean needsAnotherApproach() {
        return edgeCases.isEmpty() && edits.stream().anyMatch(edit -> edit.component() == Component.OUTER_QUERY);
    }

    /** The share of the model answer that it costs, by which fixes compare. */
    public double share() {
        return modelSize == 0 ? 0 : cost() / modelSize;
    }
}
