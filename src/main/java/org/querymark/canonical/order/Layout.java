package org.querymark.canonical.order;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Joins.LeftJoin;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Types;
import org.querymark.query.And;
import org.querymark.query.CommonTableScan;
import org.querymark.query.Comparison;
import org.querymark.query.Comparison.Operator;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Operation;
import org.querymark.query.Or;
import org.querymark.query.OuterJoin;
import org.querymark.query.Output;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.schema.SqlType;
import org.querymark.support.Lists;

/**
 * A node's children in groups, each marked by whether its order means anything.
 *
 * @param rebuild makes the node again from changed groups
 */
record Layout(List<Group> groups, Function<List<List<Node>>, Node> rebuild) {
    /** Where a block's select list stands among its groups. */
    static final int OUTPUTS = 0;

    /** A sum is rebuilt as deep as it is long, and trees are walked recursively. */
    private static final int MAX_CHAIN_LENGTH = 32;

    /** Stands for all that precedes a left join, so that a block's left joins can be compared by themselves. */
    private static final Relation PRESERVED = new InnerJoin(List.of(), List.of());

    /**
     * Children that play one part.
     *
     * @param given the conditions whose equalities hold where these children are worked out
     */
    record Group(List<? extends Node> nodes, boolean ordered, List<Expression> given) {}

    private static Group ordered(List<? extends Node> nodes) {
        return new Group(nodes, true, List.of());
    }

    private static Group unordered(List<? extends Node> nodes) {
        return new Group(nodes, false, List.of());
    }

    /** With {@code keepsJoinOrder}, FROM items and branches stay as they were written. */
    static Layout of(Node node, boolean keepsJoinOrder) {
        if (node instanceof Select select) {
            return of(select, keepsJoinOrder);
        } else if (node instanceof Comparison comparison && commutes(comparison.operator())) {
            return commuting(node.children(), sorted -> withChildren(node, sorted));
        } else if (node instanceof And || node instanceof Or) {
            return commuting(node.children(), sorted -> withChildren(node, sorted));
        } else if (node instanceof Operation operation && commutes(operation)) {
            return commuting(terms(operation), sorted -> chain(operation.operator(), sorted));
        } else if (node instanceof InnerJoin join) {
            return concatenating(node, new Group(join.inputs(), keepsJoinOrder, List.of()), unordered(join.on()));
        } else if (node instanceof OuterJoin join) {
            boolean ordered = keepsJoinOrder || join.kind() != OuterJoin.Kind.FULL;
            return concatenating(
                    node,
                    new Group(List.of(join.left(), join.right()), ordered, List.of()),
                    new Group(join.on(), false, join.on()));
        } else if (node instanceof SetOperation operation && !keepsJoinOrder && commutes(operation)) {
            return concatenating(node, unordered(operation.branches()), ordered(operation.orderBy()));
        } else if (node instanceof WindowCall call && call.filter() == null) {
            return concatenating(
                    node, ordered(call.arguments()), unordered(call.partitionBy()), ordered(call.orderBy()));
        }
        return concatenating(node, ordered(node.children()));
    }

    private static Layout of(Select select, boolean keepsJoinOrder) {
        Joins joins = keepsJoinOrder ? new Joins(select.from(), List.of(), select.where()) : Joins.of(select);
        List<Expression> where = joins.conditions();
        List<Expression> above = Grouping.hasGroupingSets(select) ? List.of() : where;
        List<Node> optional = Lists.map(
                joins.optional(), join -> new OuterJoin(OuterJoin.Kind.LEFT, PRESERVED, join.relation(), join.on()));
        List<Group> groups = List.of(
                new Group(select.outputs(), true, above),
                new Group(select.distinctOn(), false, above),
                new Group(joins.required(), keepsJoinOrder, List.of()),
                new Group(optional, false, where),
                new Group(where, false, where),
                new Group(select.groupBy(), false, above),
                new Group(select.having(), false, above),
                new Group(select.orderBy(), true, above),
                ordered(select.limit() == null ? List.of() : List.of(select.limit())));
        return new Layout(groups, parts -> rebuilt(select, parts));
    }

    private static Select rebuilt(Select select, List<List<Node>> parts) {
        Joins joins = new Joins(
                as(parts.get(2), Relation.class),
                inReadableOrder(as(parts.get(3), OuterJoin.class)),
                as(parts.get(4), Expression.class));
        return new Select(
                select.distinct(),
                as(parts.get(1), Expression.class),
                as(parts.get(OUTPUTS), Output.class),
                joins.from(),
                joins.conditions(),
                select.grouped(),
                as(parts.get(5), Expression.class),
                as(parts.get(6), Expression.class),
                as(parts.get(7), SortKey.class),
                parts.get(8).isEmpty() ? null : (Limit) parts.get(8).get(0));
    }

    /** The left joins in the given order, except that each follows those that it reads. */
    private static List<LeftJoin> inReadableOrder(List<OuterJoin> sorted) {
        List<LeftJoin> placed = new ArrayList<>();
        List<OuterJoin> waiting = sorted;
        while (!waiting.isEmpty()) {
            int next = 0;
            while (next < waiting.size() - 1 && Reads.any(waiting.get(next), Reads.ids(Lists.without(waiting, next)))) {
                next++;
            }
            placed.add(new LeftJoin(waiting.get(next).right(), waiting.get(next).on()));
            waiting = Lists.without(waiting, next);
        }
        return placed;
    }

    private static <T> List<T> as(List<Node> nodes, Class<T> type) {
        return Lists.map(nodes, type::cast);
    }

    private static boolean commutes(Operator operator) {
        return operator.flipped() == operator;
    }

    private static boolean commutes(Operation operation) {
        return (operation.operator().equals("+") || operation.operator().equals("*"))
                && operation.left().type().isNumber()
                && operation.right().type().isNumber();
    }

    /** The recursive branch of a WITH table must stay last. */
    private static boolean commutes(SetOperation operation) {
        return operation.operator() != SetOperation.Operator.EXCEPT
                && operation.limit() == null
                && Types.agree(operation.branches())
                && !Trees.anyMatch(operation, CommonTableScan.class::isInstance);
    }

    /** The operands of a whole sum or product, if they are exact and of one type; else just its own two. */
    private static List<Node> terms(Operation operation) {
        List<Node> terms = new ArrayList<>();
        SqlType type = operation.type();
        return Types.isExactNumber(type) && addTerms(operation, operation.operator(), type, terms)
                ? terms
                : operation.children();
    }

    private static boolean addTerms(Expression term, String operator, SqlType type, List<Node> terms) {
        if (term instanceof Operation operation && operation.operator().equals(operator)) {
            return addTerms(operation.left(), operator, type, terms)
                    && addTerms(operation.right(), operator, type, terms);
        }
        terms.add(term);
        return terms.size() <= MAX_CHAIN_LENGTH
                && (Types.alike(term.type(), type)
                        || (term instanceof Literal && term.type().equals(SqlType.INTEGER)));
    }

    private static Node chain(String operator, List<Node> terms) {
        Expression chain = (Expression) terms.get(0);
        for (Node term : terms.subList(1, terms.size())) {
            chain = new Operation(operator, chain, (Expression) term);
        }
        return chain;
    }

    private static Layout commuting(List<Node> operands, Function<List<Node>, Node> rebuild) {
        return new Layout(List.of(unordered(operands)), parts -> rebuild.apply(parts.get(0)));
    }

    /** For groups that, one after another, are the node's children. */
    private static Layout concatenating(Node node, Group... groups) {
        return new Layout(List.of(groups), parts -> {
            List<Node> children = new ArrayList<>();
            parts.forEach(children::addAll);
            return withChildren(node, children);
        });
    }

    private static Node withChildren(Node node, List<Node> children) {
        Iterator<Node> next = children.iterator();
        return node.mapChildren(unused -> next.next());
    }
}
