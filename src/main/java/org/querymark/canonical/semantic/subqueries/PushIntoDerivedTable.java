package org.querymark.canonical.semantic.subqueries;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.parts.Branches;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Joins.LeftJoin;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.parts.Uses;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * Sinks a condition that reads only one subquery in FROM into it: from WHERE on the preserved side, from ON on the
 * nullable side. Nothing sinks through LIMIT, DISTINCT ON or a window.
 *
 * <pre>{@code
 *     FROM a, (SELECT x, count(*) AS n FROM t GROUP BY x) s WHERE n > 1
 * =>  FROM a, (SELECT x, count(*) AS n FROM t GROUP BY x HAVING count(*) > 1) s
 * }</pre>
 */
public final class PushIntoDerivedTable extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Joins joins = block.joins();
        Optional<Joins> pushed = pushed(joins, block.ids(), scope);
        for (int i = 0; pushed.isEmpty() && i < joins.optional().size(); i++) {
            int index = i;
            pushed = pushed(joins.optional().get(i).inside(), block.ids(), scope)
                    .map(inside -> joins.withOptional(Lists.replacing(joins.optional(), index, LeftJoin.of(inside))));
        }
        return pushed.map(each -> each.into(block.select()));
    }

    private static Optional<Joins> pushed(Joins joins, Set<Integer> local, Scope scope) {
        for (int i = 0; i < joins.required().size(); i++) {
            if (joins.required().get(i) instanceof DerivedTable table && takesConditions(table.query())) {
                Predicate<Expression> sinks =
                        condition -> Reads.among(condition, local).equals(Set.of(table.id()))
                                && Uses.onlyByValue(table, condition)
                                && !(table.query() instanceof Select inner
                                        && inner.grouped()
                                        && Reads.any(Trees.find(condition, Query.class), Set.of(table.id())));
                List<Expression> sinking = Lists.filter(joins.conditions(), sinks);
                if (!sinking.isEmpty()) {
                    DerivedTable filtered = table.withQuery(filtered(table, sinking, scope));
                    return Optional.of(new Joins(
                            Lists.replacing(joins.required(), i, filtered),
                            joins.optional(),
                            Lists.filter(joins.conditions(), sinks.negate())));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean takesConditions(Query query) {
        return query instanceof SetOperation operation
                ? Branches.areFree(operation)
                : (query instanceof Select select && Selects.treatsRowsAlone(select));
    }

    private static Query filtered(DerivedTable table, List<Expression> conditions, Scope scope) {
        if (table.query() instanceof SetOperation operation) {
            return operation.withBranches(Lists.map(operation.branches(), branch -> (Query) scope.ids()
                    .copy(Select.of(
                            Selects.outputs(table.columns()),
                            List.of(new DerivedTable(table.id(), branch, table.alias())),
                            conditions))));
        }
        Select inner = (Select) table.query();
        List<Expression> spelt = Substitution.ofOutputs(table.id(), inner.outputExpressions(), scope.ids())
                .in(conditions);
        return inner.grouped() ? inner.withHaving(Lists.concat(inner.having(), spelt)) : Selects.filtered(inner, spelt);
    }
}
