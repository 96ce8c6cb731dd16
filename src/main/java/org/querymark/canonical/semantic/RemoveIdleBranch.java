package org.querymark.canonical.semantic;

import java.util.List;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Branches;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Exists;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SetOperation.Operator;
import org.querymark.support.Lists;

/** Drops a branch that adds or takes away nothing because it is empty and, without ALL, one that repeats another. */
final class RemoveIdleBranch extends Rule<SetOperation> {
    RemoveIdleBranch() {
        super(SetOperation.class);
    }

    @Override
    protected Node apply(SetOperation operation, Scope scope) {
        List<Query> branches = operation.branches();
        for (int i = branches.size() - 1; i >= 0; i--) {
            if (isIdle(operation, i) && Branches.areFree(operation)) {
                return Branches.of(operation, Lists.without(branches, i), scope.ids());
            }
        }
        return operation;
    }

    private static boolean isIdle(SetOperation operation, int index) {
        Query branch = operation.branches().get(index);
        boolean subtracts = operation.operator() == Operator.EXCEPT;
        if (subtracts && index == 0) {
            return false;
        }
        if (operation.operator() != Operator.INTERSECT && branch instanceof Select select && Selects.isEmpty(select)) {
            return true;
        }
        return !operation.all()
                && Hazards.isRepeatable(branch)
                && operation.branches().subList(subtracts ? 1 : 0, index).stream()
                        .anyMatch(earlier -> Sameness.holds(new Exists(earlier, false), new Exists(branch, false)));
    }
}
