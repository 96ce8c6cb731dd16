package org.querymark.canonical.semantic.sets;

import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.DerivedTable;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.support.Lists;

/**
 * Drops a block that only passes on the columns of a set operation, in whatever order, with or without DISTINCT.
 *
 * <pre>{@code
 *     SELECT DISTINCT * FROM (a UNION b) q
 * =>  a UNION b
 * }</pre>
 */
public final class UnwrapSetOperation extends BlockRule {
    public UnwrapSetOperation() {
        super(Tolerance.FAILURES);
    }

    @Override
    protected Optional<Query> rewrite(Block block, Scope scope) {
        Select select = block.select();
        if (select.from().size() != 1
                || !(select.from().get(0) instanceof DerivedTable table)
                || !(table.query() instanceof SetOperation operation)
                || !select.where().isEmpty()
                || !Selects.isPlain(select.withDistinct(false))
                || !operation.orderBy().isEmpty()
                || operation.limit() != null
                || (select.distinct() && operation.all())) {
            return Optional.empty();
        }
        return Selects.columnOrder(select, table)
                .map(order -> operation.withBranches(
                        Lists.map(operation.branches(), branch -> Selects.picking(branch, order, scope.ids()))));
    }
}
