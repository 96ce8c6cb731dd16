package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.querymark.schema.SqlType;

/**
 * UNION, INTERSECT or EXCEPT of two or more branches, taken from the left.
 *
 * @param orderBy keys that are each an {@link OutputColumn}
 */
public record SetOperation(
        Operator operator,
        boolean all,
        List<Query> branches,
        List<SortKey> orderBy,
        @Nullable Limit limit) implements Query {
    public enum Operator {
        UNION,
        INTERSECT,
        EXCEPT
    }

    public SetOperation {
        branches = List.copyOf(branches);
        orderBy = List.copyOf(orderBy);
        if (branches.size() < 2) {
            throw new IllegalArgumentException("A set operation needs two branches");
        }
    }

    public SetOperation(Operator operator, boolean all, List<Query> branches) {
        this(operator, all, branches, List.of(), null);
    }

    public SetOperation withBranches(List<Query> branches) {
        return new SetOperation(operator, all, branches, orderBy, limit);
    }

    @Override
    public List<SqlType> columnTypes() {
        return Typing.commonColumns(branches.stream().map(Query::columnTypes).toList());
    }

    @Override
    public List<String> columnNames() {
        return branches.get(0).columnNames();
    }

    @Override
    public int width() {
        return branches.get(0).width();
    }

    @Override
    public Node rebuild(Children children) {
        return new SetOperation(
                operator,
                all,
                children.of(branches, Query.class),
                children.of(orderBy, SortKey.class),
                children.ofOptional(limit));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return Children.any(branches, test) || Children.any(orderBy, test) || (limit != null && test.test(limit));
    }
}
