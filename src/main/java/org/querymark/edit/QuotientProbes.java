package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import org.querymark.query.Cast;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Operation;
import org.querymark.query.Trees;
import org.querymark.schema.SqlType;

/** A division of whole numbers, which drops the fraction, where the model answer has none. */
final class QuotientProbes implements Probe {
    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        List<Change> changes = new ArrayList<>();
        Probe.forEachExpression(block, guide, (expression, site) -> {
            if (dropsFraction(expression) && !Trees.anyMatch(guide.target().written(), QuotientProbes::dropsFraction)) {
                changes.add(site.replace(
                                expression.children().get(0),
                                Expression.class,
                                Costs.SLIP * site.unit(),
                                "Dividing one whole number by another drops the fraction",
                                now -> new Cast(now, SqlType.NUMERIC))
                        .portable(true));
            }
        });
        return changes;
    }

    private static boolean dropsFraction(Node node) {
        return node instanceof Operation operation
                && operation.operator().equals("/")
                && operation.type().kind() == SqlType.Kind.INTEGER;
    }
}
