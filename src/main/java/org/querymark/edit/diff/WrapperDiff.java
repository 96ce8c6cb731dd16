package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Confusions;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.InapplicableEditException;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.edit.goal.Translation;
import org.querymark.query.Aggregate;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Not;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/** A function, an aggregate, a cast, an operator or a NOT that is missing around an expression, or is too much. */
public final class WrapperDiff implements ExpressionDiff {

    @Override
    public @Nullable List<Change> between(Expression answer, Expression model, ExpressionPair slips) {
        List<List<Change>> ways = new ArrayList<>();
        boolean bothNegated = answer instanceof Not && model instanceof Not;
        boolean nestsAggregates = model instanceof Aggregate && Trees.hasAggregate(answer);
        List<Node> theirs = wraps(model) && !bothNegated && !nestsAggregates ? model.children() : List.of();
        for (int i = 0; i < theirs.size(); i++) {
            if (theirs.get(i) instanceof Expression inner && !(inner instanceof Literal)) {
                List<Change> within = slips.between(answer, inner);
                if (slips.areRelated(within, inner)) {
                    ways.add(outsideIn(wrap(answer, model, i, slips.site(), slips.translation()), within));
                }
            }
        }
        List<Node> ours = wraps(answer) ? answer.children() : List.of();
        for (int i = 0; i < ours.size(); i++) {
            if (ours.get(i) instanceof Expression inner && !(inner instanceof Literal)) {
                List<Change> within = slips.between(inner, model);
                if (slips.areRelated(within, model)) {
                    ways.add(Lists.concat(List.of(unwrap(answer, i, slips.site())), within));
                }
            }
        }
        return ways.stream().min(Comparator.comparingDouble(Change::rank)).orElse(null);
    }

    /** Each wrapper goes directly around the expression, so the outer one comes first. Together they are one edit. */
    private static List<Change> outsideIn(Change outer, List<Change> within) {
        boolean nested = within.size() == 1 && Origins.identical(within.get(0).focus(), outer.focus());
        return nested ? List.of(outer.and(within.get(0))) : Lists.concat(List.of(outer), within);
    }

    public static boolean wraps(Expression expression) {
        return !(expression instanceof Condition) || expression instanceof Not;
    }

    /** What a wrapper adds to its child. A function's constant arguments, such as COALESCE's default, come with it. */
    private static double extra(Expression wrapper, int child, Site site) {
        double size = site.costs().own(wrapper, site.component());
        List<Node> children = wrapper.children();
        for (int i = 0; i < children.size(); i++) {
            boolean free = i == child || (wrapper instanceof FunctionCall && children.get(i) instanceof Literal);
            size += free ? 0 : site.size(children.get(i));
        }
        return Math.max(size, site.costs().unit(Costs.ownComponent(wrapper, site.component())));
    }

    static Change wrap(Expression answer, Expression wrapper, int child, Site site, Translation translation) {
        List<Node> others = new ArrayList<>(wrapper.children());
        others.remove(child);
        Supplier<List<Node>> wanted = translation.ofAll(others);
        return site.charging(Costs.ownComponent(wrapper, site.component()))
                .replace(
                        answer,
                        Expression.class,
                        extra(wrapper, child, site),
                        Confusions.ofWrapper(wrapper, true),
                        now -> Queries.withChildren(wrapper, Lists.inserted(wanted.get(), child, now)));
    }

    public static Change unwrap(Expression wrapper, int child, Site site) {
        Site charged = site.charging(Costs.ownComponent(wrapper, site.component()));
        return charged.replace(
                wrapper,
                wrapper.getClass(),
                Math.min(extra(wrapper, child, site), Costs.CONDITION * charged.unit()),
                Confusions.ofWrapper(wrapper, false),
                now -> {
                    if (child >= now.children().size() || !(now.children().get(child) instanceof Expression inner)) {
                        throw new InapplicableEditException();
                    }
                    return inner;
                });
    }
}
