package org.querymark.canonical.parts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.query.OuterJoin;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Row;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/** PostgreSQL's demands on a grouped block. */
public final class Grouping {
    private Grouping() {}

    /** Whether the block has GROUP BY, without ROLLUP, CUBE or GROUPING SETS: each group then has a row. */
    public static boolean hasPlainKeys(Select select) {
        return !select.groupBy().isEmpty() && !hasGroupingSets(select);
    }

    public static boolean hasGroupingSets(Select select) {
        for (Expression key : select.groupBy()) {
            if (key instanceof Opaque opaque && opaque.kind() == Opaque.Kind.GROUPING_SETS) {
                return true;
            }
        }
        return false;
    }

    /** Whether grouping sets have keys such as {@code a} and {@code a + 1}, so that how a result is written decides when it is NULL. */
    public static boolean hasOverlappingSets(Select select) {
        Set<ColumnRef> read = new HashSet<>();
        return hasGroupingSets(select)
                && !keys(select).stream()
                        .distinct()
                        .flatMap(key -> Trees.freeColumns(key).stream())
                        .allMatch(read::add);
    }

    /** The keys that are more than a column, inside grouping sets too. PostgreSQL finds them again by their form. */
    public static List<Expression> computedKeys(Select select) {
        return Lists.filter(keys(select), key -> !(key instanceof ColumnRef));
    }

    private static List<Expression> keys(Select select) {
        List<Expression> keys = new ArrayList<>();
        select.groupBy().forEach(key -> addKeys(select, key, keys));
        return keys;
    }

    private static void addKeys(Select select, Expression key, List<Expression> keys) {
        if (key instanceof Opaque opaque && opaque.kind() == Opaque.Kind.GROUPING_SETS) {
            opaque.operands().forEach(operand -> addKeys(select, operand, keys));
        } else if (key instanceof Row row) {
            row.fields().forEach(field -> addKeys(select, field, keys));
        } else if (key instanceof OutputColumn output && output.index() < select.width()) {
            keys.add(select.outputs().get(output.index()).expression());
        } else {
            keys.add(key);
        }
    }

    /** The block's columns that its results and HAVING read outside aggregates and computed keys. */
    public static Set<ColumnRef> bareColumns(Select select) {
        Set<ColumnRef> bare = new LinkedHashSet<>();
        Set<Integer> local = Reads.ids(select.from());
        List<Expression> computed = computedKeys(select);
        for (Expression expression : Lists.concat(Selects.results(select), select.having())) {
            addBare(expression, computed, local, bare);
        }
        return bare;
    }

    private static void addBare(Node node, List<Expression> computed, Set<Integer> local, Set<ColumnRef> bare) {
        if (node instanceof ColumnRef || node instanceof Query) {
            bare.addAll(Reads.columns(List.of(node), local));
        } else if (!isAggregate(node) && !(node instanceof Expression expression && computed.contains(expression))) {
            node.forEachChild(child -> addBare(child, computed, local, bare));
        }
    }

    private static boolean isAggregate(Node node) {
        return node instanceof Aggregate || (node instanceof Opaque opaque && opaque.kind() == Opaque.Kind.AGGREGATE);
    }

    /** The block with GROUP BY naming the columns that it read on the strength of a grouped primary key. */
    public static Select completed(Select select) {
        if (!hasPlainKeys(select)) {
            return select;
        }
        List<ColumnRef> missing = Lists.filter(
                bareColumns(select),
                column -> !select.groupBy().contains(column)
                        && Types.isKnown(column.type())
                        && followsFromPrimaryKey(column, select, select.groupBy()));
        return missing.isEmpty() ? select : select.withGroupBy(Lists.concat(select.groupBy(), missing));
    }

    /** Whether something made from the keys is the same for all rows of a group, which may hold both 1.0 and 1.00. */
    public static boolean treatsGroupAlike(Node node, Select select) {
        List<Expression> ambiguous = Lists.filter(select.groupBy(), key -> !Types.printsOneWay(key.type()));
        return ambiguous.isEmpty()
                || Uses.onlyByValue(
                        node, each -> each instanceof Expression expression && ambiguous.contains(expression));
    }

    /** Whether a part of the block, old or new, has one value in each group, so that its results or HAVING may hold it. */
    public static boolean covers(Select select, Node part) {
        if (!select.grouped()) {
            return true;
        }
        Set<ColumnRef> bare = new LinkedHashSet<>();
        addBare(part, computedKeys(select), Reads.ids(select.from()), bare);
        List<Expression> keys = keys(select);
        return bare.stream().allMatch(column -> keys.contains(column) || followsFromPrimaryKey(column, select, keys));
    }

    /** Whether every block is {@link #isLegal legal}, with no aggregate or window in WHERE, ON or another aggregate. */
    public static boolean isLegalThroughout(Query query) {
        return !Trees.anyMatch(
                query, node -> misplacesAggregate(node) || (node instanceof Select select && !isLegal(select)));
    }

    /** Whether this very node holds an aggregate or a window where SQL allows none. */
    public static boolean misplacesAggregate(Node node) {
        if (node instanceof Select select) {
            return !select.where().stream().allMatch(Reads::onlyItsRow)
                    || select.having().stream().anyMatch(Trees::hasWindow)
                    || (!select.grouped() && Selects.results(select).stream().anyMatch(Trees::hasAggregate));
        } else if (node instanceof InnerJoin join) {
            return !join.on().stream().allMatch(Reads::onlyItsRow);
        } else if (node instanceof OuterJoin join) {
            return !join.on().stream().allMatch(Reads::onlyItsRow);
        }
        return node instanceof Aggregate && node.anyChild(child -> Trees.hasAggregate(child) || Trees.hasWindow(child));
    }

    /** Whether SQL can say what this block says, as far as grouping goes. */
    public static boolean isLegal(Select select) {
        if (!select.grouped()) {
            return true;
        }
        List<Expression> keys = keys(select);
        for (ColumnRef column : bareColumns(select)) {
            if (!keys.contains(column) && !followsFromPrimaryKey(column, select, keys)) {
                return false;
            }
        }
        Set<Integer> local = Reads.ids(select.from());
        // In SQL, an aggregate that reads only outer columns belongs to the outer block.
        return Selects.find(select, Aggregate.class).stream()
                        .allMatch(each -> Reads.any(each, local)
                                || Trees.freeColumns(each).isEmpty())
                && select.groupBy().stream().allMatch(key -> !(key instanceof Literal) && Reads.onlyItsRow(key))
                && keys.stream().allMatch(Reads::onlyItsRow);
    }

    private static boolean followsFromPrimaryKey(ColumnRef column, Select select, List<Expression> keys) {
        for (Source source : Trees.sources(select.from())) {
            if (source.id() == column.source() && source instanceof TableScan scan) {
                return scan.table()
                        .primaryKey()
                        .filter(key -> key.columns().stream().allMatch(name -> keys.contains(scan.column(name))))
                        .isPresent();
            }
        }
        return false;
    }
}
