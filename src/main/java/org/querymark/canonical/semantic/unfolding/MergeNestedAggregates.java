package org.querymark.canonical.semantic.unfolding;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Failures;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Aggregate;
import org.querymark.query.Case;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Reads a sum of sums or of counts, a least of least values and a greatest of greatest ones, as one aggregate.
 *
 * <pre>{@code
 *     SELECT id, sum(n) FROM (SELECT id, year, count(*) AS n FROM enrolment GROUP BY id, year) e GROUP BY id
 * =>  SELECT id, count(*) FROM enrolment GROUP BY id
 * }</pre>
 *
 * The inner block must keep all its groups. Without an outer GROUP BY, a sum of no counts is NULL and not 0.
 */
public final class MergeNestedAggregates extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select outer = block.select();
        if (!outer.grouped()
                || Grouping.hasGroupingSets(outer)
                || !outer.where().isEmpty()
                || !outer.distinctOn().isEmpty()
                || outer.from().size() != 1
                || !(outer.from().get(0) instanceof DerivedTable table)
                || !(table.query() instanceof Select inner)
                || !Grouping.hasPlainKeys(inner)
                || !inner.having().isEmpty()
                || inner.distinct()
                || !Selects.treatsRowsAlone(inner)
                || !inner.groupBy().stream().allMatch(key -> Types.printsOneWay(key.type()))
                || Lists.concat(Selects.afterWhere(outer), inner.outputExpressions()).stream()
                        .anyMatch(Reads::hasSubquery)
                || Failures.anyIn(List.of(outer), scope.workspace())) {
            return Optional.empty();
        }
        Select merged = Selects.mapAfterWhere(outer, expression -> (Expression) merged(expression, table, inner, outer))
                .withFrom(inner.from())
                .withWhere(inner.where());
        return Optional.of(merged)
                .filter(select -> !Reads.any(select, Set.of(table.id()))
                        && Selects.find(outer, Aggregate.class).stream()
                                .allMatch(aggregate -> Reads.any(aggregate, Set.of(table.id()))));
    }

    /** What cannot be merged goes on reading the table. */
    private static Node merged(Node node, DerivedTable table, Select inner, Select outer) {
        if (node instanceof ColumnRef column && column.source() == table.id()) {
            Expression value = Types.settled(inner.outputExpressions().get(column.index()));
            return Reads.onlyItsRow(value) ? value : column;
        }
        if (!(node instanceof Aggregate aggregate)) {
            return node.mapChildren(child -> merged(child, table, inner, outer));
        }
        if (aggregate.arguments().size() != 1
                || aggregate.distinct()
                || aggregate.filter() != null
                || !(aggregate.arguments().get(0) instanceof ColumnRef column)
                || column.source() != table.id()
                || !(inner.outputExpressions().get(column.index()) instanceof Aggregate part)
                || part.distinct()) {
            return aggregate;
        }
        boolean sums = aggregate.name().equals("sum") && Types.isExactNumber(part.type());
        if (sums && Aggregates.isCount(part)) {
            Expression count = Types.keepingType(aggregate, part);
            Expression hasRows = new Comparison(Comparison.Operator.LESS, Literal.of(0), Aggregate.countRows());
            return outer.groupBy().isEmpty() ? new Case(null, List.of(new Case.When(hasRows, count)), null) : count;
        }
        return (sums || Aggregates.isIdempotent(aggregate)) && part.name().equals(aggregate.name())
                ? Types.keepingType(aggregate, part)
                : aggregate;
    }
}
