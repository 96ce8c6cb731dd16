package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import org.querymark.query.Comparison;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.InList;
import org.querymark.query.InSubquery;
import org.querymark.query.IsNull;
import org.querymark.query.Like;
import org.querymark.query.Literal;

/** A test that is turned round. */
final class NegationProbes implements Probe {
    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        List<Change> changes = new ArrayList<>();
        Probe.forEachExpression(block, guide, (expression, site) -> {
            if (isLikelyTurned(expression)) {
                changes.add(PartSlips.head(
                        expression, Respelling.negated(expression).orElseThrow(), site));
            }
        });
        return changes;
    }

    /** Not an equality of two columns, which is nearly always meant. */
    private static boolean isLikelyTurned(Expression expression) {
        if (expression instanceof Comparison test) {
            return test.operator() == Comparison.Operator.NOT_EQUAL
                    || (test.operator() == Comparison.Operator.EQUAL && test.right() instanceof Literal);
        }
        return expression instanceof Exists
                || expression instanceof InSubquery
                || expression instanceof InList
                || expression instanceof IsNull
                || expression instanceof Like;
    }
}
