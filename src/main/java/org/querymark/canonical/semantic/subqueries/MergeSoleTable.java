package org.querymark.canonical.semantic.subqueries;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Failures;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.DerivedTable;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * Joins a block with the one subquery that it reads, where that groups, has windows or has a LIMIT. Conditions go to
 * HAVING; none may sink through a window or a LIMIT.
 *
 * <pre>{@code
 *     SELECT x FROM (SELECT x, count(*) AS n FROM t GROUP BY x) s WHERE n > 1
 * =>  SELECT x FROM t GROUP BY x HAVING count(*) > 1
 * }</pre>
 */
public final class MergeSoleTable extends BlockRule {
    public MergeSoleTable() {
        super(Tolerance.FAILURES);
    }

    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select outer = block.select();
        if (outer.grouped()
                || outer.from().size() != 1
                || !(outer.from().get(0) instanceof DerivedTable table)
                || !(table.query() instanceof Select inner)
                || Selects.isPlain(inner)
                || readsAggregateInSubquery(outer, table, inner)) {
            return Optional.empty();
        }
        boolean filters = !outer.where().isEmpty();
        if (filters && !(inner.grouped() && !inner.distinct() && Selects.treatsRowsAlone(inner))) {
            return Optional.empty();
        }
        Select spelt = Substitution.ofOutputs(table.id(), inner.outputExpressions(), scope.ids())
                .in(outer.withFrom(List.of()));
        if (inner.distinct()
                || inner.limit() != null
                || !inner.distinctOn().isEmpty()
                || !inner.orderBy().isEmpty()) {
            boolean keepsRows = !filters
                    && !outer.distinct()
                    && Selects.treatsRowsAlone(outer)
                    && !Failures.anyIn(outer.outputs(), scope.workspace())
                    && (!inner.distinct() || Selects.columnOrder(outer, table).isPresent());
            return keepsRows && startsWith(inner.orderBy(), spelt.orderBy())
                    ? Optional.of(inner.withOutputs(spelt.outputs()))
                    : Optional.empty();
        }
        if (Selects.hasWindow(outer) && Selects.hasWindow(inner)) {
            return Optional.empty();
        }
        return Optional.of(new Select(
                spelt.distinct(),
                spelt.distinctOn(),
                spelt.outputs(),
                inner.from(),
                inner.where(),
                inner.grouped(),
                inner.groupBy(),
                Lists.concat(inner.having(), spelt.where()),
                spelt.orderBy(),
                spelt.limit()));
    }

    /** Inside a subquery, an aggregate or a window would belong to that. */
    private static boolean readsAggregateInSubquery(Select outer, DerivedTable table, Select inner) {
        List<Query> subqueries = new ArrayList<>();
        Lists.concat(Selects.results(outer), outer.where())
                .forEach(expression -> subqueries.addAll(Trees.find(expression, Query.class)));
        return Reads.columns(subqueries, Set.of(table.id())).stream()
                .anyMatch(column ->
                        !Reads.onlyItsRow(inner.outputs().get(column.index()).expression()));
    }

    private static boolean startsWith(List<SortKey> keys, List<SortKey> start) {
        return start.size() <= keys.size()
                && IntStream.range(0, start.size())
                        .allMatch(i -> keys.get(i).descending() == start.get(i).descending()
                                && keys.get(i).nullsFirst() == start.get(i).nullsFirst()
                                && Sameness.holds(
                                        keys.get(i).expression(), start.get(i).expression()));
    }
}
