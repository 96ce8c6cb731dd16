package org.querymark.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Select;

/** Follows a column into the subquery that computes it, where the model answer has no such subquery. */
final class DefinitionSlips implements Slip {
    @Override
    public @Nullable List<Change> between(Expression answer, Expression model, Slips slips) {
        if (!(answer instanceof ColumnRef column)
                || slips.alignment().pairedInAnswer().contains(column.source())) {
            return null;
        }
        Select block = slips.alignment().answer().outline().definingBlock(column);
        if (block == null) {
            return null;
        }
        List<Change> changes = slips.inOutputsOf(block)
                .between(block.outputs().get(column.index()).expression(), model);
        return slips.areRelated(changes, model) ? changes : null;
    }
}
