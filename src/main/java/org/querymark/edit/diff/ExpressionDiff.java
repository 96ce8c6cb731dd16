package org.querymark.edit.diff;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.change.Change;
import org.querymark.query.Expression;

/** A kind of mistake within an expression, at any depth. */
interface ExpressionDiff {
    /** Where several explain a difference at the same cost, the first is taken. */
    List<ExpressionDiff> KINDS =
            List.of(new OperatorDiff(), new ListDiff(), new CaseDiff(), new WrapperDiff(), new DefinitionDiff());

    /** The changes that make the one into the other, or null if this kind does not explain the difference. */
    @Nullable
    List<Change> between(Expression answer, Expression model, ExpressionPair slips);
}
