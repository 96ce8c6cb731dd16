package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
            Expression opposite = opposite(expression);
            if (opposite != null) {
                changes.add(PartSlips.head(expression, opposite, site));
            }
        });
        return changes;
    }

    private static @Nullable Expression opposite(Expression expression) {
        if (expression instanceof Exists test) {
            return new Exists(test.query(), !test.negated());
        } else if (expression instanceof InSubquery test) {
            return new InSubquery(test.operand(), test.query(), !test.negated());
        } else if (expression instanceof InList test) {
            return new InList(test.operand(), test.values(), !test.negated());
        } else if (expression instanceof IsNull test) {
            return new IsNull(test.operand(), !test.negated());
        } else if (expression instanceof Like test) {
            return new Like(test.operand(), test.pattern(), test.ignoresCase(), !test.negated());
        }
        return expression instanceof Comparison test && isLikelyTurned(test)
                ? new Comparison(test.operator().negated(), test.left(), test.right())
                : null;
    }

    /** Not an equality of two columns, which is nearly always meant. */
    private static boolean isLikelyTurned(Comparison test) {
        return test.operator() == Comparison.Operator.NOT_EQUAL
                || (test.operator() == Comparison.Operator.EQUAL && test.right() instanceof Literal);
    }
}
