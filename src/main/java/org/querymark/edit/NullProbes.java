package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.querymark.query.Aggregate;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.InSubquery;
import org.querymark.query.IsNull;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Quantified;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;

/** An answer that forgets NULL: in a comparison, at the top of a sort, in the rows of NOT IN or ALL, and in a sum. */
final class NullProbes implements Probe {
    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        List<Change> changes = new ArrayList<>();
        Select select = block.select();
        Limit limit = select.limit();
        if (limit != null && !select.orderBy().isEmpty()) {
            SortKey first = select.orderBy().get(0);
            Site site = Probe.site(block, Clause.ORDER_BY, guide);
            Expression key = Queries.resolved(first.expression(), select);
            if (draft.outline().mayBeNull(key)) {
                changes.add(OrderEdits.redirect(site, first, first.descending(), !first.nullsFirst()));
                leaveOutNull(block, key, guide).ifPresent(change -> changes.add(change.portable(limit.withTies())));
            }
        }
        Probe.forEachExpression(block, guide, (expression, site) -> {
            boolean all = (expression instanceof InSubquery in && in.negated())
                    || (expression instanceof Quantified test && test.all());
            if (all && expression.children().get(1) instanceof Select rows && rows.width() == 1) {
                Expression value = rows.outputs().get(0).expression();
                if (draft.outline().mayBeNull(value)) {
                    leaveOutNull(draft.outline().block(rows), value, guide).ifPresent(changes::add);
                }
            } else if (expression instanceof Comparison test && comparesWithNull(test)) {
                changes.add(toNullTest(test, site));
            } else if (expression instanceof Aggregate call && call.name().equals("sum")) {
                changes.add(withFallback(call, Literal.of(0), site));
                changes.add(withFallback(call.arguments().get(0), Literal.of(0), site));
            }
        });
        return changes;
    }

    private static boolean comparesWithNull(Comparison test) {
        return test.right().equals(Literal.NULL)
                && test.operator() == test.operator().flipped();
    }

    private static Change toNullTest(Comparison test, Site site) {
        return site.replace(
                        test,
                        Comparison.class,
                        Costs.SLIP * site.unit(),
                        "A comparison with NULL is never true",
                        now -> new IsNull(now.left(), now.operator() != Comparison.Operator.EQUAL))
                .portable(true);
    }

    static Optional<Change> leaveOutNull(Block block, Expression value, Guide guide) {
        Expression test = new IsNull((Expression) Origins.copy(value), true);
        Select select = block.select();
        if (Queries.hasSubquery(value)
                || select.where().contains(test)
                || select.having().contains(test)) {
            return Optional.empty();
        }
        Home home = Trees.hasAggregate(value) ? Home.GROUPS : Home.ROWS;
        Site site = Probe.site(block, home.clause(), guide);
        return Optional.of(site.insert(
                "",
                Costs.SLIP * site.unit(),
                "A value can be NULL here, and that case is not handled",
                Change.ADD,
                draft -> home.add(draft, select, test)));
    }

    static boolean isFallback(Node node) {
        return node instanceof FunctionCall call && call.name().equals("coalesce");
    }

    static Change withFallback(Expression value, Literal fallback, Site site) {
        return site.replace(
                value,
                Expression.class,
                Costs.SLIP * site.unit(),
                WrapperSlips.UNHANDLED_NULL,
                now -> new FunctionCall("coalesce", List.of(now, (Expression) Origins.twin(fallback))));
    }
}
