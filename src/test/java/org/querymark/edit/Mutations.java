package org.querymark.edit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Placement;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Comparison;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.InSubquery;
import org.querymark.query.InnerJoin;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.OuterJoin;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.Source;
import org.querymark.query.SqlPrinter;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/** Seeded mistakes and harmless rewritings of queries, for the property tests. */
final class Mutations {
    private Mutations() {}

    /** One mistake: the node that it is made at, and what stands there instead. */
    record Mutation(Node place, Node wrong) {
        Query in(Query query) {
            return (Query) Trees.replace(query, place, wrong);
        }
    }

    /** Every mistake of the kinds that XData's mutants make, in a fixed order. */
    static List<Mutation> of(Query query) {
        List<Mutation> all = new ArrayList<>();
        Trees.walk(query, node -> wrong(node).forEach(wrong -> all.add(new Mutation(node, wrong))));
        return all;
    }

    private static List<Node> wrong(Node node) {
        List<Node> wrong = new ArrayList<>();
        if (node instanceof Comparison test) {
            wrong.add(new Comparison(test.operator().negated(), test.left(), test.right()));
            wrong.add(new Comparison(test.operator().negated().flipped(), test.left(), test.right()));
        } else if (node instanceof Literal constant) {
            wrong.add(
                    constant.kind() == Literal.Kind.NUMBER
                            ? Literal.of(constant.number().add(BigDecimal.TEN))
                            : Literal.of("Z"));
        } else if (node instanceof Aggregate call && !call.arguments().isEmpty()) {
            wrong.add(new Aggregate(call.name().equals("max") ? "min" : "max", false, call.arguments()));
            wrong.add(new Aggregate(call.name(), !call.distinct(), call.arguments()));
        } else if (node instanceof Exists test) {
            wrong.add(new Exists(test.query(), !test.negated()));
        } else if (node instanceof InSubquery test) {
            wrong.add(new InSubquery(test.operand(), test.query(), !test.negated()));
        } else if (node instanceof Or or) {
            wrong.add(new And(or.operands()));
        } else if (node instanceof SortKey key) {
            wrong.add(new SortKey(key.expression(), !key.descending()));
        } else if (node instanceof OuterJoin join) {
            wrong.add(new InnerJoin(List.of(join.left(), join.right()), join.on()));
        } else if (node instanceof InnerJoin join) {
            wrong.add(Joins.of(OuterJoin.Kind.LEFT, join.inputs(), join.on()));
            wrong.add(
                    new InnerJoin(join.inputs(), join.on().subList(1, join.on().size())));
        } else if (node instanceof SetOperation set) {
            wrong.add(new SetOperation(set.operator(), !set.all(), set.branches()));
            wrong.add(new SetOperation(SetOperation.Operator.INTERSECT, set.all(), set.branches()));
        } else if (node instanceof Select select) {
            wrong.add(select.withDistinct(!select.distinct()));
            wrong.add(select.withOrderBy(List.of()));
            select.where().forEach(each -> wrong.add(select.withWhere(Lists.withoutItem(select.where(), each))));
            select.having().forEach(each -> wrong.add(select.withHaving(Lists.withoutItem(select.having(), each))));
        }
        return wrong;
    }

    /** The same query with other aliases, in another order and in another layout. */
    static String reworded(Query query, Random random) {
        Node other = Trees.rewrite(query, node -> {
            if (node instanceof Source source) {
                return source.renamed(source.id(), "x" + random.nextInt(9) + "_" + source.id());
            } else if (node instanceof Comparison test) {
                return random.nextBoolean() ? test.flipped() : test;
            } else if (node instanceof Or or) {
                return new Or(shuffled(or.operands(), random));
            } else if (node instanceof Select select) {
                return reworded(select, random);
            }
            return node;
        });
        String sql = SqlPrinter.print((Query) other);
        return random.nextBoolean()
                ? sql
                : sql.replace(" FROM ", " -- the tables\n  from ").replace(" AND ", "\n\tand ");
    }

    private static Select reworded(Select select, Random random) {
        boolean inner = Joins.within(select.from()).stream().allMatch(InnerJoin.class::isInstance);
        if (!inner || random.nextBoolean()) {
            return select.withWhere(shuffled(select.where(), random));
        }
        List<Expression> conditions = Placement.within(select.withHaving(List.of())).stream()
                .map(Placement::condition)
                .toList();
        return select.withFrom(shuffled(List.copyOf(Trees.sources(select.from())), random))
                .withWhere(shuffled(conditions, random));
    }

    static <T> List<T> shuffled(List<T> items, Random random) {
        List<T> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, random);
        return shuffled;
    }
}
