package org.querymark.edit.draft;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.parts.Grouping;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.InSubquery;
import org.querymark.query.Limit;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Row;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;
import org.querymark.query.With;

/** Reads and changes what all kinds of query have in common. */
public final class Queries {
    private Queries() {}

    /** The query below any WITH clauses. */
    public static Query body(Query query) {
        return query instanceof With with ? body(with.body()) : query;
    }

    /** The block that names the query's columns, if a block does. */
    public static @Nullable Select firstBlock(Query query) {
        Query body = body(query);
        if (body instanceof SetOperation operation) {
            return firstBlock(operation.branches().get(0));
        }
        return body instanceof Select select ? select : null;
    }

    public static List<SortKey> orderBy(Query query) {
        Query body = body(query);
        if (body instanceof SetOperation operation) {
            return operation.orderBy();
        }
        return body instanceof Select select ? select.orderBy() : List.of();
    }

    public static @Nullable Limit limit(Query query) {
        Query body = body(query);
        if (body instanceof SetOperation operation) {
            return operation.limit();
        }
        return body instanceof Select select ? select.limit() : null;
    }

    public static boolean givesOneRow(Query query) {
        return body(query) instanceof Select select
                && select.groupBy().isEmpty()
                && (select.grouped() || select.from().isEmpty());
    }

    /** The query with this ORDER BY and LIMIT; the very same one if it has them. */
    public static Query withTail(Query query, List<SortKey> orderBy, @Nullable Limit limit) {
        if (orderBy.isEmpty() && orderBy(query).isEmpty() && Origins.identical(limit, limit(query))) {
            return query;
        } else if (query instanceof With with) {
            return new With(with.tables(), withTail(with.body(), orderBy, limit));
        } else if (query instanceof SetOperation operation) {
            return new SetOperation(operation.operator(), operation.all(), operation.branches(), orderBy, limit);
        } else if (query instanceof Select select) {
            return select.withOrderBy(orderBy).withLimit(limit);
        }
        throw new InapplicableEditException();
    }

    /** What a key of the block means: the result column that it names, or else itself. */
    public static Expression resolved(Expression key, Select select) {
        return key instanceof OutputColumn column && column.index() < select.width()
                ? select.outputs().get(column.index()).expression()
                : key;
    }

    /** Whether the block only joins, filters and projects. */
    public static boolean isPlain(Select select) {
        return !select.grouped()
                && select.limit() == null
                && select.distinctOn().isEmpty()
                && select.outputs().stream().noneMatch(Trees::hasWindow);
    }

    public static boolean hasSubquery(Node node) {
        return Trees.anyMatch(node, Query.class::isInstance);
    }

    /** The node with these children in the place of its own. */
    public static Node withChildren(Node node, List<? extends Node> children) {
        Iterator<? extends Node> next = children.iterator();
        Node rebuilt = node.mapChildren(child -> next.next());
        return Origins.identical(rebuilt, node) ? Origins.twin(node) : rebuilt;
    }

    /** The blocks that make up the query's rows: itself, or those of its branches. */
    public static List<Select> blocks(Query query) {
        Query body = body(query);
        if (body instanceof SetOperation operation) {
            return operation.branches().stream()
                    .flatMap(branch -> blocks(branch).stream())
                    .toList();
        }
        return body instanceof Select select ? List.of(select) : List.of();
    }

    /** The block's own aggregates, but for those over subqueries. */
    public static List<Aggregate> aggregates(Node block) {
        List<Aggregate> found = new ArrayList<>();
        block.forEachChild(child -> {
            if (child instanceof Aggregate call && !hasSubquery(call)) {
                found.add(call);
            } else if (!(child instanceof Query)) {
                found.addAll(aggregates(child));
            }
        });
        return found;
    }

    /** The last comparison or the like on a path from the root, unless a subquery comes after it. */
    public static @Nullable Node innermostTest(List<Node> path) {
        for (int i = path.size() - 1; i >= 0 && !(path.get(i) instanceof Query); i--) {
            Node node = path.get(i);
            if (node instanceof Condition && !(node instanceof And || node instanceof Or)) {
                return node;
            }
        }
        return null;
    }

    public static boolean canSortBy(Expression key, Select select) {
        return Grouping.covers(select, key)
                && (!select.distinct() || select.outputExpressions().contains(resolved(key, select)));
    }

    /** Whether PostgreSQL would accept the grouping, the sorting and the numbers of columns, which the parser leaves unchecked. */
    public static boolean isLegal(Query query) {
        return Grouping.isLegalThroughout(query) && !Trees.anyMatch(query, node -> !fits(node));
    }

    /** As for a dialect that allows bare columns. */
    public static boolean isLegalButForBareColumns(Query query) {
        return !Trees.anyMatch(
                query, node -> Grouping.misplacesAggregate(node) || !(node instanceof Select || fits(node)));
    }

    private static boolean fits(Node node) {
        if (node instanceof Select select) {
            return select.orderBy().stream().allMatch(key -> canSortBy(key.expression(), select));
        } else if (node instanceof SetOperation operation) {
            return operation.branches().stream().allMatch(branch -> branch.width() == operation.width());
        }
        return !(node instanceof InSubquery test)
                || test.query().width()
                        == (test.operand() instanceof Row row ? row.fields().size() : 1);
    }

    public static String words(SetOperation.Operator operator, boolean all) {
        return operator + (all ? " ALL" : "");
    }
}
