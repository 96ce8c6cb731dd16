package org.querymark.canonical.syntactic;

import java.util.ArrayList;
import java.util.List;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.CommonTableScan;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.SetOperation;
import org.querymark.query.Trees;

/**
 * Joins nested UNIONs, or nested INTERSECTs, into one, and an EXCEPT with the EXCEPT on its left. The branches must
 * have the same types, since each step converts its own two.
 *
 * <pre>{@code
 *     a UNION (b UNION c)
 * =>  a UNION b UNION c
 * }</pre>
 */
final class FlattenSetOperations extends Rule<SetOperation> {
    FlattenSetOperations() {
        super(SetOperation.class, Tolerance.ANYTHING);
    }

    @Override
    protected Node apply(SetOperation operation, Scope scope) {
        List<Query> branches = new ArrayList<>();
        for (Query branch : operation.branches()) {
            boolean associates = branches.isEmpty() || operation.operator() != SetOperation.Operator.EXCEPT;
            if (associates && branch instanceof SetOperation inner && continues(inner, operation)) {
                branches.addAll(inner.branches());
            } else {
                branches.add(branch);
            }
        }
        // In a recursive table, the outermost UNION parts the first rows from the step.
        return branches.size() > operation.branches().size()
                        && Types.agree(branches)
                        && !Trees.anyMatch(operation, CommonTableScan.class::isInstance)
                ? operation.withBranches(branches)
                : operation;
    }

    private static boolean continues(SetOperation inner, SetOperation outer) {
        return inner.operator() == outer.operator()
                && inner.all() == outer.all()
                && inner.orderBy().isEmpty()
                && inner.limit() == null;
    }
}
