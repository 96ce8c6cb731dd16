package org.querymark.edit;

import java.util.HashSet;
import java.util.Set;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.InSubquery;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.query.Query;
import org.querymark.query.Row;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;

/** PostgreSQL's rules on what a block may read once its rows are grouped, which the parser leaves unchecked. */
final class Grouping {
    private final Select select;
    private final Set<Expression> keys = new HashSet<>();

    Grouping(Select select) {
        this.select = select;
        select.groupBy().forEach(key -> addKey(Queries.resolved(key, select)));
        for (Source source : Trees.sources(select.from())) {
            if (source instanceof TableScan scan && isKeyed(scan)) {
                keys.addAll(scan.columns());
            }
        }
    }

    private void addKey(Node key) {
        if (key instanceof Row || (key instanceof Opaque opaque && opaque.kind() == Opaque.Kind.GROUPING_SETS)) {
            key.forEachChild(this::addKey);
        } else {
            keys.add((Expression) key);
        }
    }

    private boolean isKeyed(TableScan scan) {
        return scan.table()
                .primaryKey()
                .filter(key -> key.columns().stream().map(scan::column).allMatch(keys::contains))
                .isPresent();
    }

    /** Whether the whole query keeps to these rules, and has as many columns everywhere as the place needs. */
    static boolean isLegal(Query query) {
        return !Trees.anyMatch(query, node -> !isLegalNode(node));
    }

    private static boolean isLegalNode(Node node) {
        if (node instanceof Select select) {
            return new Grouping(select).isLegal();
        } else if (node instanceof SetOperation operation) {
            return operation.branches().stream().allMatch(branch -> branch.width() == operation.width());
        } else if (node instanceof InSubquery test) {
            return test.query().width()
                    == (test.operand() instanceof Row row ? row.fields().size() : 1);
        }
        return !(node instanceof Aggregate) || node.children().stream().noneMatch(Trees::hasAggregate);
    }

    private boolean isLegal() {
        boolean misplaced = keys.stream().anyMatch(Trees::hasAggregate)
                || Placement.within(select).stream()
                        .anyMatch(each -> each.clause() != Clause.HAVING && Trees.hasAggregate(each.condition()));
        return !misplaced
                && select.outputs().stream().allMatch(this::covers)
                && select.having().stream().allMatch(this::covers)
                && select.orderBy().stream().allMatch(this::allows);
    }

    /** Whether the block can sort by this. */
    boolean allows(SortKey key) {
        return covers(key)
                && (!select.distinct()
                        || select.outputExpressions().contains(Queries.resolved(key.expression(), select)));
    }

    /** A column that the block cannot sort by gives way to an equal one that it can. */
    Expression sortable(Expression key) {
        if (!(key instanceof ColumnRef column) || allows(new SortKey(key, false, false))) {
            return key;
        }
        return EqualColumns.NONE.with(Placement.within(select)).classOf(column).stream()
                .filter(equal -> allows(new SortKey(equal, false, false)))
                .map(equal -> (Expression) Origins.twin(equal))
                .findFirst()
                .orElse(key);
    }

    /** Whether this part of the block has one value in each group. */
    boolean covers(Node part) {
        if (!select.grouped()
                || part instanceof Aggregate
                || (part instanceof Opaque opaque && opaque.kind() == Opaque.Kind.AGGREGATE)
                || (part instanceof Expression expression && keys.contains(expression))) {
            return true;
        }
        return part instanceof ColumnRef column
                ? !Joins.ids(Trees.sources(select.from())).contains(column.source())
                : part.children().stream().allMatch(this::covers);
    }
}
