package org.querymark.edit.diff;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.change.Change;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/** Follows a column into the subquery that computes it, where the model answer has no such subquery. */
final class DefinitionDiff implements ExpressionDiff {
    @Override
    public @Nullable List<Change> between(Expression answer, Expression model, ExpressionPair slips) {
        if (!(answer instanceof ColumnRef column)
                || slips.alignment().pairedInAnswer().contains(column.source())) {
            return null;
        }
        List<Change> changes = null;
        for (Select block : slips.alignment().answer().outline().definingBlocks(column)) {
            List<Change> own = slips.inOutputsOf(block)
                    .between(block.outputs().get(column.index()).expression(), model);
            if (!slips.areRelated(own, model)) {
                return null;
            }
            changes = changes == null ? own : together(changes, own);
        }
        return changes;
    }

    /** The same mistakes in each branch of a UNION are made once, and copied. */
    private static List<Change> together(List<Change> first, List<Change> further) {
        Function<List<Change>, List<Object>> kinds = changes -> changes.stream()
                .<Object>map(change -> List.of(change.mistake(), change.cost()))
                .toList();
        if (!kinds.apply(first).equals(kinds.apply(further))) {
            return Lists.concat(first, further);
        }
        return IntStream.range(0, first.size())
                .mapToObj(i -> first.get(i).then(further.get(i).patch()).saying(Change.CHANGE_IN_ALL))
                .toList();
    }
}
