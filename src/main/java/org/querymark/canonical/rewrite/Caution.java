package org.querymark.canonical.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Reads;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.InList;
import org.querymark.query.InSubquery;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.query.OutputColumn;
import org.querymark.query.Quantified;
import org.querymark.query.Query;
import org.querymark.query.Row;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.Values;
import org.querymark.query.ViewScan;
import org.querymark.schema.TableName;
import org.querymark.support.Lists;

/** Finds the queries that only the most cautious rules may touch, because facts about them cannot be trusted. */
public final class Caution {
    private final Map<Integer, Integer> widths = new HashMap<>();
    private final Set<TableName> seenViews = new HashSet<>();
    private final List<ColumnRef> columns = new ArrayList<>();

    private Caution() {}

    /** Whether the query holds something unpredictable, or something that PostgreSQL would reject for its shape. */
    public static boolean isNeededFor(Query query) {
        return new Caution().isNeeded(query);
    }

    private boolean isNeeded(Query query) {
        return Trees.anyMatch(query, this::needsCaution)
                || columns.stream().anyMatch(column -> column.index() >= widths.getOrDefault(column.source(), 0));
    }

    private boolean needsCaution(Node node) {
        if (node instanceof ColumnRef column) {
            columns.add(column);
            return false;
        }
        if (node instanceof Source source) {
            widths.put(
                    source.id(),
                    source instanceof TableScan scan
                            ? scan.table().columns().size()
                            : source.columnTypes().size());
        }
        if (node instanceof ViewScan scan && seenViews.add(scan.view().name())) {
            Caution inside = new Caution();
            inside.seenViews.addAll(seenViews);
            boolean needed = inside.isNeeded(scan.definition());
            seenViews.addAll(inside.seenViews);
            return needed;
        }
        return Hazards.isUnpredictable(node)
                || Grouping.misplacesAggregate(node)
                || isMisshapen(node)
                || holdsRowAsValue(node);
    }

    private static boolean isMisshapen(Node node) {
        if (node instanceof Select select) {
            return isMisshapen(select);
        } else if (node instanceof SetOperation operation) {
            return operation.branches().stream().anyMatch(branch -> branch.width() != operation.width())
                    || !operation.orderBy().stream()
                            .allMatch(key -> key.expression() instanceof OutputColumn column
                                    && column.index() < operation.width());
        } else if (node instanceof ScalarSubquery scalar) {
            return scalar.query().width() != 1;
        } else if (node instanceof InSubquery in) {
            return width(in.operand()) != in.query().width();
        } else if (node instanceof Quantified some) {
            return width(some.operand()) != 1 || some.query().width() != 1;
        } else if (node instanceof Comparison comparison) {
            return width(comparison.left()) != width(comparison.right());
        }
        return node instanceof Aggregate count
                && Aggregates.isCount(count)
                && count.arguments().size() > 1;
    }

    private static boolean isMisshapen(Select select) {
        return select.width() == 0
                || Grouping.hasOverlappingSets(select)
                || !Grouping.isLegal(select)
                || Lists.concat(select.groupBy(), select.distinctOn()).stream()
                        .anyMatch(key -> !canBeSpeltOut(key, select))
                || select.orderBy().stream().anyMatch(key -> !canSortBy(key.expression(), select));
    }

    /** Two copies of a subquery would not count as one key. */
    private static boolean canBeSpeltOut(Expression key, Select select) {
        return !Trees.anyMatch(
                key,
                node -> node instanceof Query
                        || (node instanceof OutputColumn column
                                && (column.index() >= select.width()
                                        || Reads.hasSubquery(select.outputs().get(column.index())))));
    }

    private static boolean canSortBy(Expression key, Select select) {
        return key instanceof OutputColumn column
                ? column.index() < select.width()
                : !select.distinct() || Sameness.among(select.outputExpressions(), key);
    }

    private static int width(Expression operand) {
        return operand instanceof Row row ? row.fields().size() : 1;
    }

    /** As a value, a row compares by other rules than where it is written out. */
    private static boolean holdsRowAsValue(Node node) {
        boolean takesRows = node instanceof Comparison
                || node instanceof InSubquery
                || node instanceof InList
                || node instanceof Values
                || (node instanceof Aggregate aggregate && Aggregates.isCount(aggregate))
                || (node instanceof Opaque opaque && opaque.kind() == Opaque.Kind.GROUPING_SETS);
        return !takesRows && node.children().stream().anyMatch(Row.class::isInstance);
    }
}
