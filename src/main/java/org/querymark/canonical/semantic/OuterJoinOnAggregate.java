package org.querymark.canonical.semantic;

import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Joins.LeftJoin;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.DerivedTable;
import org.querymark.query.Node;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/** Turns {@code LEFT JOIN LATERAL (SELECT count(*) ...) ON TRUE} into an inner join: aggregates without GROUP BY always give a row. */
final class OuterJoinOnAggregate extends Rule<Select> {
    OuterJoinOnAggregate() {
        super(Select.class);
    }

    @Override
    protected Node apply(Select select, Scope scope) {
        Joins joins = scope.block(select).joins();
        for (int i = 0; i < joins.optional().size(); i++) {
            LeftJoin join = joins.optional().get(i);
            if (join.on().isEmpty()
                    && join.relation() instanceof DerivedTable table
                    && table.query() instanceof Select inner
                    && Selects.isOneGroup(inner)
                    && inner.having().isEmpty()
                    && inner.limit() == null
                    && !Reads.any(
                            Lists.plus(joins.required(), table),
                            Reads.ids(Lists.map(joins.optional(), LeftJoin::relation)))) {
                return joins.requiring(i).into(select);
            }
        }
        return select;
    }
}
