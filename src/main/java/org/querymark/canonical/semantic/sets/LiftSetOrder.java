package org.querymark.canonical.semantic.sets;

import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Node;
import org.querymark.query.SetOperation;

/**
 * Moves the ORDER BY and LIMIT of a set operation into a block around it, where the rules for blocks reach them.
 *
 * <pre>{@code
 *     a UNION b ORDER BY 1 LIMIT 3
 * =>  SELECT * FROM (a UNION b) q ORDER BY 1 LIMIT 3
 * }</pre>
 */
public final class LiftSetOrder extends Rule<SetOperation> {
    public LiftSetOrder() {
        super(SetOperation.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(SetOperation operation, Scope scope) {
        if (operation.orderBy().isEmpty() && operation.limit() == null) {
            return operation;
        }
        return Selects.wrapping(
                        new SetOperation(operation.operator(), operation.all(), operation.branches()), scope.ids())
                .withOrderBy(operation.orderBy())
                .withLimit(operation.limit());
    }
}
