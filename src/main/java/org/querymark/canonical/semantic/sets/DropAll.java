package org.querymark.canonical.semantic.sets;

import org.querymark.canonical.facts.Keys;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Node;
import org.querymark.query.SetOperation;
import org.querymark.query.SetOperation.Operator;

/**
 * Drops ALL from an INTERSECT with a branch that has no duplicates, from an EXCEPT whose first branch has none, and
 * from a UNION or INTERSECT whose duplicates do not count.
 *
 * <pre>{@code
 *     SELECT id FROM student EXCEPT ALL SELECT id FROM exam
 * =>  SELECT id FROM student EXCEPT SELECT id FROM exam
 * }</pre>
 */
public final class DropAll extends Rule<SetOperation> {
    public DropAll() {
        super(SetOperation.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(SetOperation operation, Scope scope) {
        if (!operation.all() || operation.limit() != null || !Types.agree(operation.branches())) {
            return operation;
        }
        boolean idle = (!scope.duplicatesCount() && operation.operator() != Operator.EXCEPT)
                || Keys.hasNoDuplicates(operation, scope.workspace());
        return idle
                ? new SetOperation(operation.operator(), false, operation.branches(), operation.orderBy(), null)
                : operation;
    }
}
