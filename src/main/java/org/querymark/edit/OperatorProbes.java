package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Comparison;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.InSubquery;
import org.querymark.query.Or;
import org.querymark.query.Quantified;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;

/** A bound that is off by one or faces the wrong way, a test of a subquery turned round, and MIN for MAX. */
final class OperatorProbes implements Probe {
    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        List<Change> changes = new ArrayList<>();
        Probe.forEachExpression(
                block,
                guide,
                (expression, site) ->
                        neighbours(expression).forEach(other -> changes.add(PartSlips.head(expression, other, site))));
        Select select = block.select();
        if (select.limit() != null && !select.orderBy().isEmpty()) {
            SortKey key = select.orderBy().get(0);
            changes.add(OrderEdits.redirect(
                    Probe.site(block, Clause.ORDER_BY, guide), key, !key.descending(), !key.descending()));
        }
        return changes;
    }

    private static List<Expression> neighbours(Expression expression) {
        if (expression instanceof Comparison test) {
            Comparison.Operator operator = test.operator();
            boolean ordering = operator != operator.flipped();
            Stream<Comparison.Operator> others = ordering
                    ? Stream.of(operator.negated().flipped(), operator.flipped())
                    : Stream.of(Comparison.Operator.GREATER_OR_EQUAL).filter(unused -> Trees.hasAggregate(test));
            return others.<Expression>map(other -> new Comparison(other, test.left(), test.right()))
                    .toList();
        } else if (expression instanceof Quantified test) {
            return List.of(
                    new Quantified(test.operator(), test.operand(), !test.all(), test.query()),
                    new Quantified(test.operator().negated().flipped(), test.operand(), test.all(), test.query()));
        } else if (expression instanceof Or either) {
            return List.of(new And(either.operands()));
        } else if (expression instanceof Exists test) {
            return List.of(new Exists(test.query(), !test.negated()));
        } else if (expression instanceof InSubquery test) {
            return List.of(new InSubquery(test.operand(), test.query(), !test.negated()));
        } else if (expression instanceof Aggregate call && Set.of("min", "max").contains(call.name())) {
            String other = call.name().equals("min") ? "max" : "min";
            return List.of(new Aggregate(other, call.distinct(), call.arguments(), call.orderBy(), call.filter()));
        }
        return List.of();
    }
}
