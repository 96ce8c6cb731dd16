package org.querymark.canonical.semantic.sets;

import java.util.ArrayList;
import java.util.List;
import org.querymark.canonical.parts.Branches;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;

/**
 * Spells INTERSECT as DISTINCT with EXISTS, and EXCEPT with NOT EXISTS, of a row that is not distinct: NULLs match
 * there.
 *
 * <pre>{@code
 *     SELECT x FROM a EXCEPT SELECT y FROM b
 * =>  SELECT DISTINCT x FROM a WHERE NOT EXISTS (SELECT 1 FROM b WHERE x IS NOT DISTINCT FROM y)
 * }</pre>
 */
public final class SetOperationAsExists extends Rule<SetOperation> {
    public SetOperationAsExists() {
        super(SetOperation.class);
    }

    @Override
    protected Node apply(SetOperation operation, Scope scope) {
        if (operation.all() || operation.operator() == SetOperation.Operator.UNION || !Branches.areFree(operation)) {
            return operation;
        }
        List<Query> branches = operation.branches();
        Select kept = Selects.wrapping(branches.get(0), scope.ids());
        List<Expression> tests = new ArrayList<>();
        for (Query branch : branches.subList(1, branches.size())) {
            Select other = Selects.wrapping(branch, scope.ids());
            List<Expression> same = Conditions.notDistinct(kept.outputExpressions(), other.outputExpressions());
            tests.add(new Exists(
                    Select.of(Selects.ANY_ROW, other.from(), same),
                    operation.operator() == SetOperation.Operator.EXCEPT));
        }
        return kept.withWhere(tests).withDistinct(true);
    }
}
