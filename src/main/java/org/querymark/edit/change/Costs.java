package org.querymark.edit.change;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.edit.Weights;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Placement;
import org.querymark.edit.draft.Queries;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Case;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.DerivedTable;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.InSubquery;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.OuterJoin;
import org.querymark.query.Output;
import org.querymark.query.Quantified;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Row;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.With;

/**
 * The weighted size of a query and of its parts. Each column, constant, operator, function, table and keyword such as
 * DISTINCT counts one, times the weight of its component, times the weight of the kind of block that it stands in.
 */
public final class Costs {
    /** One wrong operator, constant or column. */
    public static final double SLIP = 1;

    /** A table, a result column, a key or a keyword. */
    public static final double PART = 1;

    /** A comparison of two plain values. Taking anything out costs no more than this. */
    public static final double CONDITION = 3;

    /** Taking a condition out of one clause and putting it into another. */
    public static final double MOVE = 2;

    /** Sums of costs that differ by less than this are equal. */
    public static final double TOLERANCE = 1e-7;

    /** What all the columns of a star count together. */
    private static final double STAR = 2;

    private final Weights weights;
    private final Component level;
    private final @Nullable IdentityHashMap<Node, Size> known;

    private record Size(Component level, Component component, double size) {}

    public Costs(Weights weights) {
        this(weights, Component.OUTER_QUERY, null);
    }

    private Costs(Weights weights, Component level, @Nullable IdentityHashMap<Node, Size> known) {
        this.known = known;
        this.weights = weights;
        this.level = level;
    }

    /** The costs in that kind of block. */
    public Costs within(Component level) {
        return new Costs(weights, level, known);
    }

    /** The same costs for one thread, which asks for the sizes of the same nodes again and again. */
    public Costs remembering() {
        return new Costs(weights, level, new IdentityHashMap<>());
    }

    public double unit(Component component) {
        return weights.of(component) * weights.of(level);
    }

    /** No edit costs less. */
    public double cheapestEdit() {
        return weights.least() * weights.least() * SLIP;
    }

    /** What a part counts that belongs to no one component. */
    double plainUnit() {
        return weights.of(level);
    }

    /** The weighted size of a whole query. */
    public double size(Query query) {
        return query(query, Use.RESULT);
    }

    public double removal(Node node, Component component) {
        return Math.min(size(node, component), CONDITION * unit(component));
    }

    /** The size of a part of a clause that belongs to that component. */
    public double size(Node node, Component component) {
        if (node instanceof ColumnRef || node instanceof Literal) {
            return unit(component);
        }
        Size size = known == null ? null : known.get(node);
        if (size == null || size.level != level || size.component != component) {
            size = new Size(level, component, measure(node, component));
            if (known != null) {
                known.put(node, size);
            }
        }
        return size.size;
    }

    private double measure(Node node, Component component) {
        if (node instanceof Query query) {
            return query(query, Use.VALUES);
        } else if (node instanceof Relation relation) {
            return relation(relation);
        } else if (node instanceof Exists exists) {
            return own(node, component) + within(Component.WHERE_SUBQUERY).query(exists.query(), Use.EXISTENCE);
        }
        double size = own(node, component);
        for (Node child : node.children()) {
            size += (child instanceof Query ? within(Component.WHERE_SUBQUERY) : this).size(child, component);
        }
        return size;
    }

    /** What a node counts without its children. */
    public double own(Node node, Component component) {
        if (node instanceof Aggregate call) {
            return unit(Component.AGGREGATE) + (call.distinct() ? unit(Component.DISTINCT) : 0);
        }
        boolean punctuation = node instanceof And
                || node instanceof Output
                || node instanceof SortKey
                || node instanceof Limit
                || node instanceof Row
                || node instanceof Case.When
                || (node instanceof Cast cast && cast.operand() instanceof Literal);
        return punctuation ? 0 : unit(ownComponent(node, component));
    }

    /** The component of a node that stands in a clause of that component. */
    public static Component ownComponent(Node node, Component clause) {
        if (node instanceof Exists
                || node instanceof InSubquery
                || node instanceof Quantified
                || node instanceof ScalarSubquery) {
            return Component.SUBQUERY_CONNECTIVE;
        }
        return node instanceof Aggregate ? Component.AGGREGATE : clause;
    }

    /** The share that each result column has of its size: less than all where the block selects every column. */
    public static double columnShare(Select select) {
        boolean star = select.width() > STAR
                && select.outputs().stream().allMatch(output -> output.expression() instanceof ColumnRef)
                && Trees.sources(select.from()).stream()
                        .anyMatch(source -> source.columnTypes().size() > STAR
                                && select.outputExpressions().containsAll(source.columns()))
                && Trees.sources(select.from()).stream().allMatch(TableScan.class::isInstance);
        return star ? STAR / select.width() : 1;
    }

    private double query(Query query, Use use) {
        if (query instanceof With with) {
            return query(with.body(), use)
                    + sum(
                            with.tables(),
                            table -> within(Component.FROM_SUBQUERY).query(table.query(), Use.TABLE));
        }
        Limit limit = Queries.limit(query);
        double size = limit == null ? 0 : size(limit, Component.LIMIT);
        if (use == Use.RESULT || limit != null) {
            size += sum(Queries.orderBy(query), key -> key(key.expression(), query, Component.ORDER_BY));
        }
        if (query instanceof SetOperation operation) {
            return size
                    + (operation.branches().size() - 1) * unit(Component.SET_OPERATOR)
                    + sum(operation.branches(), branch -> query(branch, Use.TABLE));
        } else if (query instanceof Select select) {
            return size + block(select, use);
        }
        return size + sum(query.children(), row -> size(row, Component.PROJECTION));
    }

    /** A key that repeats a result column counts one, whether it names the column or spells it out. */
    public double key(Expression key, Query query, Component component) {
        return query instanceof Select select && select.outputExpressions().contains(key)
                ? unit(component)
                : size(key, component);
    }

    private double block(Select select, Use use) {
        double size = sum(select.from(), this::relation)
                + sum(select.where(), condition -> size(condition, Placement.componentOf(condition)))
                + sum(select.groupBy(), key -> key(key, select, Component.GROUP_BY))
                + sum(select.having(), condition -> size(condition, Component.HAVING))
                + sum(select.distinctOn(), key -> size(key, Component.DISTINCT));
        if (use != Use.EXISTENCE) {
            size += columnShare(select) * sum(select.outputs(), output -> size(output, Component.PROJECTION));
            size += select.distinct() ? unit(Component.DISTINCT) : 0;
        }
        return size;
    }

    private double relation(Relation relation) {
        if (relation instanceof DerivedTable table) {
            return within(Component.FROM_SUBQUERY).query(table.query(), Use.TABLE);
        } else if (relation instanceof Source) {
            return unit(Component.RELATION);
        }
        return (relation instanceof OuterJoin ? unit(Component.JOIN) : 0)
                + sum(Joins.inputs(relation), this::relation)
                + sum(Joins.conditions(relation), condition -> size(condition, Placement.componentOf(condition)));
    }

    public static <T> double sum(List<T> items, ToDoubleFunction<T> size) {
        double sum = 0;
        for (T item : items) {
            sum += size.applyAsDouble(item);
        }
        return sum;
    }

    /** To hundredths, as marks are; a cost that is not nothing stays so. */
    public static double rounded(double cost) {
        return cost < TOLERANCE ? 0 : Math.max(1, Math.round(cost * 100)) / 100.0;
    }

    /** The kind of block that these costs are for. */
    public Component level() {
        return level;
    }
}
