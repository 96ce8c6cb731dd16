package org.querymark.canonical.semantic.subqueries;

import java.util.List;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.parts.Uses;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.DerivedTable;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.support.Lists;

/**
 * Spells EXISTS over a UNION as EXISTS over one branch or another.
 *
 * <pre>{@code
 *     EXISTS (a UNION b)
 * =>  EXISTS (a) OR EXISTS (b)
 * }</pre>
 */
public final class ExistsOverUnion extends Rule<Exists> {
    public ExistsOverUnion() {
        super(Exists.class);
    }

    @Override
    protected Node apply(Exists exists, Scope scope) {
        if (exists.query() instanceof SetOperation operation && isPlainUnion(operation)) {
            return new Exists(Selects.wrapping(operation, scope.ids()), exists.negated());
        }
        if (!(exists.query() instanceof Select select)
                || !Selects.isPlain(select)
                || select.from().size() != 1
                || !(select.from().get(0) instanceof DerivedTable table)
                || !isPlainUnion(table.query())
                || !Uses.onlyByValue(table, select)) {
            return exists;
        }
        Expression any = Or.of(Lists.map(((SetOperation) table.query()).branches(), branch ->
                (Expression) scope.ids().copy(Conditions.exists(List.of(table.withQuery(branch)), select.where()))));
        return exists.negated() ? Conditions.negation(any) : any;
    }

    static boolean isPlainUnion(Query query) {
        return query instanceof SetOperation operation
                && operation.operator() == SetOperation.Operator.UNION
                && operation.limit() == null
                && Types.agree(operation.branches());
    }
}
