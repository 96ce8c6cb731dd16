package org.querymark.canonical.semantic.unfolding;

import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * Spells a grouped block as its distinct keys, with a subquery for each aggregate over the rows of that key. A join
 * with a grouped table, IN with HAVING and a correlated aggregate all meet in this form.
 *
 * <pre>{@code
 *     SELECT x, count(*) FROM t GROUP BY x
 * =>  SELECT x, (SELECT count(*) FROM t WHERE x IS NOT DISTINCT FROM g.x) FROM (SELECT DISTINCT x FROM t) g
 * }</pre>
 */
public final class UnfoldGrouping extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        if (!block.select().grouped()
                || Grouping.hasGroupingSets(block.select())
                || Selects.soleAggregate(block.select()).isPresent()) {
            return Optional.empty();
        }
        Select select = Grouping.completed(block.select());
        Select rows = Selects.rowsOf(select);
        List<Expression> keys = select.groupBy();
        if (!Hazards.isRepeatable(rows)
                || keys.stream().anyMatch(Conditions::mayBeRow)
                || (!select.distinctOn().isEmpty()
                        && !Selects.find(select, Aggregate.class).isEmpty())) {
            return Optional.empty();
        }
        DerivedTable groups = new DerivedTable(
                scope.ids().next(),
                rows.withOutputs(keys.isEmpty() ? Selects.ANY_ROW : Selects.outputs(keys))
                        .withDistinct(true),
                "groups");
        Select spelt =
                Selects.mapAfterWhere(select, expression -> (Expression) spelt(expression, select, groups, scope));
        Select unfolded = Selects.ungrouped(spelt)
                .withFrom(keys.isEmpty() ? List.of() : List.of(groups))
                .withWhere(spelt.having());
        return Reads.any(Lists.concat(Selects.results(unfolded), unfolded.where()), block.ids())
                ? Optional.empty()
                : Optional.of(unfolded);
    }

    private static Node spelt(Node node, Select select, DerivedTable groups, Scope scope) {
        List<Expression> keys = select.groupBy();
        if (node instanceof Expression expression && keys.contains(expression)) {
            return groups.column(keys.indexOf(expression));
        } else if (node instanceof Aggregate aggregate) {
            List<Expression> inGroup = Conditions.notDistinct(keys, groups.columns());
            return new ScalarSubquery(
                    (Query) scope.ids().copy(Selects.aggregating(aggregate, Selects.filtered(select, inGroup))));
        } else if (node instanceof Query) {
            return Trees.rewrite(
                    node,
                    each -> each instanceof ColumnRef column && keys.contains(column)
                            ? groups.column(keys.indexOf(column))
                            : each);
        }
        return node.mapChildren(child -> spelt(child, select, groups, scope));
    }
}
