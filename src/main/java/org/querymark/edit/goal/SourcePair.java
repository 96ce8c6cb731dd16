package org.querymark.edit.goal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.querymark.edit.change.Change;
import org.querymark.query.ColumnRef;
import org.querymark.query.Source;

/**
 * A source of the answer and the one of the model answer that it stands for.
 *
 * @param columns the model answer's column for each of the answer's that has one
 * @param changes those within the source, if it is a subquery
 */
public record SourcePair(Source answer, Source model, Map<ColumnRef, ColumnRef> columns, List<Change> changes) {
    /** {@code positions} gives the model answer's column for each of the answer's, or -1. */
    public static SourcePair of(Source answer, Source model, List<Integer> positions, List<Change> changes) {
        List<ColumnRef> ours = answer.columns();
        List<ColumnRef> theirs = model.columns();
        Map<ColumnRef, ColumnRef> columns = new LinkedHashMap<>();
        for (int i = 0; i < Math.min(ours.size(), positions.size()); i++) {
            if (positions.get(i) >= 0 && positions.get(i) < theirs.size()) {
                columns.put(ours.get(i), theirs.get(positions.get(i)));
            }
        }
        return new SourcePair(answer, model, columns, changes);
    }
}
