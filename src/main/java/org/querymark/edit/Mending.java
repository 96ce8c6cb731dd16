package org.querymark.edit;

import java.util.List;

/**
 * The edits that make a wrong answer right.
 *
 * @param modelSize the weighted size of the model answer that they lead to
 * @param fixedSql the student's own text with the edits made; it was proved right, or passed the tests
 * @param finished false if an exhaustive search spent its budget before it knew that nothing is cheaper
 * @deprecated a grade has all of this
 */
@Deprecated
public record Mending(List<Edit> edits, double modelSize, String fixedSql, boolean finished) {
    public Mending {
        edits = List.copyOf(edits);
    }

    public Mending(List<Edit> edits, double modelSize, String fixedSql) {
        this(edits, modelSize, fixedSql, true);
    }

    public double cost() {
        return Math.round(100 * edits.stream().mapToDouble(Edit::cost).sum()) / 100.0;
    }
}
