package org.querymark.canonical.semantic.subqueries;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.ColumnRef;
import org.querymark.query.DerivedTable;
import org.querymark.query.Node;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Source;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * Drops the columns of a subquery in FROM that nothing reads. Under DISTINCT, the others must determine them.
 *
 * <pre>{@code
 *     SELECT x FROM (SELECT x, y FROM t ORDER BY z LIMIT 3) s
 * =>  SELECT x FROM (SELECT x FROM t ORDER BY z LIMIT 3) s
 * }</pre>
 */
public final class PruneColumns extends Rule<Select> {
    public PruneColumns() {
        super(Select.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(Select select, Scope scope) {
        for (Source source : Trees.sources(select.from())) {
            if (source instanceof DerivedTable table) {
                SortedSet<Integer> read =
                        new TreeSet<>(Lists.map(Reads.columns(List.of(select), Set.of(table.id())), ColumnRef::index));
                List<Integer> kept =
                        read.size() == table.query().width() ? List.of() : kept(table, read, select, scope);
                if (!kept.isEmpty() && kept.size() < table.query().width()) {
                    DerivedTable narrow = new DerivedTable(
                            table.id(),
                            narrowed(table.query(), kept, scope),
                            table.alias(),
                            List.of(),
                            table.lateral());
                    return new Substitution(column -> column.source() == table.id()
                                    ? new ColumnRef(table.id(), kept.indexOf(column.index()), column.type())
                                    : column)
                            .in((Select) Trees.replace(select, table, narrow));
                }
            }
        }
        return select;
    }

    /** The columns that must stay, at least one; none if the table cannot lose any. */
    private static List<Integer> kept(DerivedTable table, SortedSet<Integer> read, Select outer, Scope scope) {
        List<Integer> needed = read.isEmpty() ? List.of(0) : List.copyOf(read);
        if (table.query() instanceof SetOperation operation) {
            boolean free = operation.all() || scope.ignoresRepeatedRows(outer);
            return free
                            && operation.operator() == SetOperation.Operator.UNION
                            && operation.orderBy().isEmpty()
                            && operation.limit() == null
                    ? needed
                    : List.of();
        }
        if (!(table.query() instanceof Select inner)
                || !Selects.find(inner, OutputColumn.class).isEmpty()
                || (inner.distinct() && !inner.orderBy().isEmpty())) {
            return List.of();
        }
        if (!inner.distinct()) {
            return needed;
        }
        Block block = new Block(inner, Facts.none(scope.workspace()));
        List<Integer> kept =
                new ArrayList<>(IntStream.range(0, inner.width()).boxed().toList());
        for (int column = inner.width() - 1; column >= 0 && kept.size() > 1; column--) {
            List<Integer> others = Lists.without(kept, column);
            if (!read.contains(column)
                    && block.resultsFixedBy(Lists.map(others, inner.outputExpressions()::get))
                            .test(inner.outputs().get(column).expression())) {
                kept = others;
            }
        }
        return kept;
    }

    private static Query narrowed(Query query, List<Integer> kept, Scope scope) {
        if (query instanceof SetOperation operation) {
            return operation.withBranches(
                    Lists.map(operation.branches(), branch -> Selects.picking(branch, kept, scope.ids())));
        }
        Select select = (Select) query;
        return select.withOutputs(Lists.map(kept, select.outputs()::get));
    }
}
