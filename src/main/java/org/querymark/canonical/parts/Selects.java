package org.querymark.canonical.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.Identities;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/** The shapes of a query block that rules tell apart. */
public final class Selects {
    /** The select list of a block whose rows are only counted. */
    public static final List<Output> ANY_ROW = List.of(new Output(Literal.of(1)));

    private Selects() {}

    /** Whether the block gives one row for each row of its join, made from that row alone, in no order. */
    public static boolean isPlain(Select select) {
        return !select.distinct() && !select.grouped() && select.orderBy().isEmpty() && treatsRowsAlone(select);
    }

    /** Whether there is no LIMIT, DISTINCT ON or window, by which one result row would depend on the others. */
    public static boolean treatsRowsAlone(Select select) {
        return select.limit() == null && select.distinctOn().isEmpty() && !hasWindow(select);
    }

    public static boolean hasWindow(Select select) {
        for (Expression expression : results(select)) {
            if (Trees.hasWindow(expression)) {
                return true;
            }
        }
        return false;
    }

    /** Whether all rows, even none, are folded into one group. */
    public static boolean isOneGroup(Select select) {
        return select.grouped() && select.groupBy().isEmpty();
    }

    /** The aggregate of a block that is {@code SELECT aggregate FROM ... WHERE ...} and no more. */
    public static Optional<Aggregate> soleAggregate(Query query) {
        return query instanceof Select select
                        && isOneGroup(select)
                        && select.width() == 1
                        && select.outputs().get(0).expression() instanceof Aggregate aggregate
                        && select.having().isEmpty()
                        && select.orderBy().isEmpty()
                        && select.limit() == null
                ? Optional.of(aggregate)
                : Optional.empty();
    }

    /** The FROM and WHERE of a block, as a block of their own. */
    public static Select rowsOf(Select select) {
        return Select.of(ANY_ROW, select.from(), select.where());
    }

    /** {@code SELECT aggregate} over the FROM and WHERE of {@code rows}. */
    public static Select aggregating(Aggregate aggregate, Select rows) {
        return Select.of(List.of(new Output(aggregate)), rows.from(), rows.where())
                .withGrouped(true);
    }

    public static Select filtered(Select select, List<Expression> conditions) {
        return select.withWhere(Lists.concat(select.where(), conditions));
    }

    public static List<Output> outputs(List<? extends Expression> expressions) {
        return Lists.map(expressions, Output::new);
    }

    /** {@code SELECT * FROM (query)}. */
    public static Select wrapping(Query query, Identities ids) {
        DerivedTable table = new DerivedTable(ids.next(), query, "q");
        List<String> names = query.columnNames();
        List<Output> outputs = Lists.map(table.columns(), column -> new Output(column, names.get(column.index())));
        return Select.of(outputs, List.of(table), List.of());
    }

    /** The query with just these columns, in this order. */
    public static Select picking(Query query, List<Integer> columns, Identities ids) {
        Select select = query instanceof Select plain && isPlain(plain) ? plain : wrapping(query, ids);
        return select.withOutputs(Lists.map(columns, select.outputs()::get));
    }

    /** For each result column, its position in {@code table}, if the block shows each column of that once and no more. */
    public static Optional<List<Integer>> columnOrder(Select select, DerivedTable table) {
        List<Integer> order = Lists.map(
                select.outputExpressions(),
                value -> value instanceof ColumnRef column && column.source() == table.id() ? column.index() : -1);
        return Lists.sameElements(
                        order, IntStream.range(0, table.query().width()).boxed().toList())
                ? Optional.of(order)
                : Optional.empty();
    }

    /** What is worked out for each result row: DISTINCT ON, the select list and ORDER BY. */
    public static List<Expression> results(Select select) {
        List<Expression> results = new ArrayList<>(select.distinctOn());
        select.outputs().forEach(output -> results.add(output.expression()));
        select.orderBy().forEach(key -> results.add(key.expression()));
        return results;
    }

    /** What is worked out after WHERE: the results, GROUP BY and HAVING. */
    public static List<Expression> afterWhere(Select select) {
        List<Expression> expressions = results(select);
        expressions.addAll(select.groupBy());
        expressions.addAll(select.having());
        return expressions;
    }

    /** The block with each expression of {@link #afterWhere} changed. */
    public static Select mapAfterWhere(Select select, UnaryOperator<Expression> change) {
        UnaryOperator<Node> inside = child -> change.apply((Expression) child);
        return new Select(
                select.distinct(),
                Lists.map(select.distinctOn(), change),
                Lists.map(select.outputs(), output -> (Output) output.mapChildren(inside)),
                select.from(),
                select.where(),
                select.grouped(),
                Lists.map(select.groupBy(), change),
                Lists.map(select.having(), change),
                Lists.map(select.orderBy(), key -> (SortKey) key.mapChildren(inside)),
                select.limit());
    }

    /** The block without GROUP BY, HAVING or grouping. Its aggregates are the caller's to remove. */
    public static Select ungrouped(Select select) {
        return select.withGroupBy(List.of()).withHaving(List.of()).withGrouped(false);
    }

    /** The block's own nodes of one type in its results and HAVING. */
    public static <T extends Expression> List<T> find(Select select, Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Expression expression : afterWhere(select)) {
            Trees.anyMatchInBlock(expression, node -> {
                if (type.isInstance(node)) {
                    found.add(type.cast(node));
                }
                return false;
            });
        }
        return found;
    }

    /** The expression with its outermost nodes of one type changed. Subqueries are not looked into. */
    public static <T extends Expression> Expression replace(
            Expression expression, Class<T> type, Function<T, Expression> change) {
        return (Expression) replaceIn(expression, type, change);
    }

    private static <T extends Expression> Node replaceIn(Node node, Class<T> type, Function<T, Expression> change) {
        if (type.isInstance(node)) {
            return change.apply(type.cast(node));
        }
        return node instanceof Query ? node : node.mapChildren(child -> replaceIn(child, type, change));
    }
}
