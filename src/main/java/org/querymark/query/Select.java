package org.querymark.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.querymark.schema.SqlType;

/**
 * One query block.
 *
 * @param distinctOn the expressions of DISTINCT ON; {@code distinct} is false when there are any
 * @param outputs the select list, with stars expanded
 * @param from the inputs of the block's inner join, in any number
 * @param where conditions that must all hold
 * @param grouped whether rows are folded into groups: into exactly one, even of no rows, if {@code groupBy} is empty.
 *     It is stated rather than derived, so that a rule that drops the last aggregate does not change the meaning
 * @param having conditions that must all hold
 */
public record Select(
        boolean distinct,
        List<Expression> distinctOn,
        List<Output> outputs,
        List<Relation> from,
        List<Expression> where,
        boolean grouped,
        List<Expression> groupBy,
        List<Expression> having,
        List<SortKey> orderBy,
        @Nullable Limit limit)
        implements Query {
    public Select {
        distinctOn = List.copyOf(distinctOn);
        outputs = List.copyOf(outputs);
        from = List.copyOf(from);
        where = List.copyOf(where);
        groupBy = List.copyOf(groupBy);
        having = List.copyOf(having);
        orderBy = List.copyOf(orderBy);
        grouped = grouped || !groupBy.isEmpty() || !having.isEmpty();
    }

    /** A plain SELECT-FROM-WHERE block. */
    public static Select of(List<Output> outputs, List<Relation> from, List<Expression> where) {
        return new Select(false, List.of(), outputs, from, where, false, List.of(), List.of(), List.of(), null);
    }

    public List<Expression> outputExpressions() {
        return each(Output::expression);
    }

    @Override
    public List<SqlType> columnTypes() {
        return each(output -> output.expression().type());
    }

    @Override
    public List<String> columnNames() {
        return each(Output::name);
    }

    private <T> List<T> each(Function<Output, T> part) {
        List<T> parts = new ArrayList<>(outputs.size());
        for (int i = 0; i < outputs.size(); i++) {
            parts.add(part.apply(outputs.get(i)));
        }
        return Collections.unmodifiableList(parts);
    }

    @Override
    public int width() {
        return outputs.size();
    }

    /** This block, grouped just if its text would say so: by GROUP BY, HAVING or an aggregate. */
    public Select regrouped() {
        return withGrouped(Children.any(outputs, Trees::hasAggregate)
                || Children.any(distinctOn, Trees::hasAggregate)
                || Children.any(orderBy, Trees::hasAggregate));
    }

    public Select withDistinct(boolean distinct) {
        return new Select(distinct, distinctOn, outputs, from, where, grouped, groupBy, having, orderBy, limit);
    }

    public Select withOutputs(List<Output> outputs) {
        return new Select(distinct, distinctOn, outputs, from, where, grouped, groupBy, having, orderBy, limit);
    }

    public Select withFrom(List<Relation> from) {
        return new Select(distinct, distinctOn, outputs, from, where, grouped, groupBy, having, orderBy, limit);
    }

    public Select withWhere(List<Expression> where) {
        return new Select(distinct, distinctOn, outputs, from, where, grouped, groupBy, having, orderBy, limit);
    }

    /** A block with GROUP BY or HAVING stays grouped. */
    public Select withGrouped(boolean grouped) {
        return new Select(distinct, distinctOn, outputs, from, where, grouped, groupBy, having, orderBy, limit);
    }

    public Select withGroupBy(List<Expression> groupBy) {
        return new Select(distinct, distinctOn, outputs, from, where, grouped, groupBy, having, orderBy, limit);
    }

    public Select withHaving(List<Expression> having) {
        return new Select(distinct, distinctOn, outputs, from, where, grouped, groupBy, having, orderBy, limit);
    }

    public Select withOrderBy(List<SortKey> orderBy) {
        return new Select(distinct, distinctOn, outputs, from, where, grouped, groupBy, having, orderBy, limit);
    }

    public Select withLimit(@Nullable Limit limit) {
        return new Select(distinct, distinctOn, outputs, from, where, grouped, groupBy, having, orderBy, limit);
    }

    @Override
    public Node rebuild(Children children) {
        return new Select(
                distinct,
                children.of(distinctOn),
                children.of(outputs, Output.class),
                children.of(from, Relation.class),
                children.of(where),
                grouped,
                children.of(groupBy),
                children.of(having),
                children.of(orderBy, SortKey.class),
                children.ofOptional(limit));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return Children.any(distinctOn, test)
                || Children.any(outputs, test)
                || Children.any(from, test)
                || Children.any(where, test)
                || Children.any(groupBy, test)
                || Children.any(having, test)
                || Children.any(orderBy, test)
                || (limit != null && test.test(limit));
    }
}
