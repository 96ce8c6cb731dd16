package org.querymark.edit;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Expression;
import org.querymark.query.Limit;
import org.querymark.query.Node;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;
import org.querymark.query.With;

/** Reads and changes what all kinds of query have in common. */
final class Queries {
    private Queries() {}

    /** The query below any WITH clauses. */
    static Query body(Query query) {
        return query instanceof With with ? body(with.body()) : query;
    }

    /** The block that names the query's columns, if a block does. */
    static @Nullable Select firstBlock(Query query) {
        Query body = body(query);
        if (body instanceof SetOperation operation) {
            return firstBlock(operation.branches().get(0));
        }
        return body instanceof Select select ? select : null;
    }

    static List<SortKey> orderBy(Query query) {
        Query body = body(query);
        if (body instanceof SetOperation operation) {
            return operation.orderBy();
        }
        return body instanceof Select select ? select.orderBy() : List.of();
    }

    static @Nullable Limit limit(Query query) {
        Query body = body(query);
        if (body instanceof SetOperation operation) {
            return operation.limit();
        }
        return body instanceof Select select ? select.limit() : null;
    }

    static boolean givesOneRow(Query query) {
        return body(query) instanceof Select select
                && select.groupBy().isEmpty()
                && (select.grouped() || select.from().isEmpty());
    }

    /** The query with this ORDER BY and LIMIT; the very same one if it has them. */
    static Query withTail(Query query, List<SortKey> orderBy, @Nullable Limit limit) {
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
    static Expression resolved(Expression key, Select select) {
        return key instanceof OutputColumn column && column.index() < select.width()
                ? select.outputs().get(column.index()).expression()
                : key;
    }

    /** Whether the block only joins, filters and projects. */
    static boolean isPlain(Select select) {
        return !select.grouped()
                && select.limit() == null
                && select.distinctOn().isEmpty()
                && select.outputs().stream().noneMatch(Trees::hasWindow);
    }

    static boolean hasSubquery(Node node) {
        return Trees.anyMatch(node, Query.class::isInstance);
    }

    /** The node with these children in the place of its own. */
    static Node withChildren(Node node, List<? extends Node> children) {
        Iterator<? extends Node> next = children.iterator();
        Node rebuilt = node.mapChildren(child -> next.next());
        return Origins.identical(rebuilt, node) ? Origins.twin(node) : rebuilt;
    }

    /** The blocks that make up the query's rows: itself, or those of its branches. */
    static List<Select> blocks(Query query) {
        Query body = body(query);
        if (body instanceof SetOperation operation) {
            return operation.branches().stream()
                    .flatMap(branch -> blocks(branch).stream())
                    .toList();
        }
        return body instanceof Select select ? List.of(select) : List.of();
    }
}
