package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.querymark.query.And;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Operation;
import org.querymark.query.Or;
import org.querymark.query.Quantified;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;

/** A bound that is off by one or faces the wrong way, ALL for SOME, OR for AND, and a wrong sign. */
final class OperatorProbes implements Probe {
    private static final Set<String> SIGNS = Set.of("+", "-");

    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        List<Change> changes = new ArrayList<>();
        Probe.forEachExpression(
                block,
                guide,
                (expression, site) -> neighbours(expression, guide)
                        .forEach(other -> changes.add(PartSlips.head(expression, other, site))));
        Select select = block.select();
        if (select.limit() != null && !select.orderBy().isEmpty()) {
            SortKey key = select.orderBy().get(0);
            changes.add(OrderEdits.redirect(
                    Probe.site(block, Clause.ORDER_BY, guide), key, !key.descending(), !key.descending()));
        }
        return changes;
    }

    /** With AND it would never be true, which is a removal in disguise. */
    private static boolean offersValuesOfOneColumn(Or either) {
        List<Expression> tested = either.operands().stream()
                .flatMap(operand -> And.conjuncts(operand).stream())
                .flatMap(operand -> operand instanceof Comparison test
                                && test.operator() == Comparison.Operator.EQUAL
                                && test.right() instanceof Literal
                        ? Stream.of(test.left())
                        : Stream.empty())
                .toList();
        return Set.copyOf(tested).size() < tested.size();
    }

    private static List<Expression> neighbours(Expression expression, Guide guide) {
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
        } else if (expression instanceof Or either && !offersValuesOfOneColumn(either)) {
            return List.of(new And(either.operands()));
        } else if (expression instanceof Operation sum && SIGNS.contains(sum.operator())) {
            return Trees.find(guide.target().written(), Operation.class).stream()
                    .map(Operation::operator)
                    .filter(sign -> SIGNS.contains(sign) && !sign.equals(sum.operator()))
                    .distinct()
                    .<Expression>map(sign -> new Operation(sign, sum.left(), sum.right()))
                    .toList();
        }
        return List.of();
    }
}
