package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Case;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.support.Lists;

/** A CASE with a branch too few or too many: its ELSE, or one WHEN. */
final class CaseDiff implements ExpressionDiff {

    @Override
    public @Nullable List<Change> between(Expression answer, Expression model, ExpressionPair slips) {
        if (!(answer instanceof Case ours && model instanceof Case theirs)
                || ours.operand() != null
                || theirs.operand() != null
                || (ours.branches().size() == theirs.branches().size()
                        && (ours.otherwise() == null) == (theirs.otherwise() == null))) {
            return null;
        }
        List<Change> branches = branches(ours, theirs, slips);
        return branches == null ? null : Lists.concat(branches, otherwise(ours, theirs, slips));
    }

    private static @Nullable List<Change> branches(Case ours, Case theirs, ExpressionPair slips) {
        int extra = theirs.branches().size() - ours.branches().size();
        if (extra == 0) {
            return inOrder(ours.branches(), theirs.branches(), slips);
        } else if (Math.abs(extra) > 1) {
            return null;
        }
        List<Change> best = null;
        for (int i = 0; i < Math.max(ours.branches().size(), theirs.branches().size()); i++) {
            List<Change> changes = extra > 0
                    ? Lists.plus(
                            inOrder(ours.branches(), Lists.without(theirs.branches(), i), slips),
                            insert(ours, i, theirs.branches().get(i), slips))
                    : Lists.plus(
                            inOrder(Lists.without(ours.branches(), i), theirs.branches(), slips),
                            remove(ours, i, slips.site()));
            best = best == null || Change.rank(changes) < Change.rank(best) ? changes : best;
        }
        return best;
    }

    private static List<Change> inOrder(List<Case.When> ours, List<Case.When> theirs, ExpressionPair slips) {
        List<Change> changes = new ArrayList<>();
        for (int i = 0; i < ours.size(); i++) {
            changes.addAll(slips.between(ours.get(i).test(), theirs.get(i).test()));
            changes.addAll(slips.between(ours.get(i).result(), theirs.get(i).result()));
        }
        return changes;
    }

    private static Change insert(Case ours, int position, Case.When missing, ExpressionPair slips) {
        Supplier<Case.When> wanted = slips.translation().of(missing, Case.When.class);
        double cost = slips.site().size(missing.test()) + slips.site().size(missing.result());
        return withBranches(ours, cost, slips.site(), now -> Lists.inserted(now, position, wanted.get()));
    }

    private static Change remove(Case ours, int position, Site site) {
        double cost = Costs.CONDITION * site.unit();
        return withBranches(ours, cost, site, now -> Lists.without(now, position));
    }

    private static Change withBranches(Case ours, double cost, Site site, UnaryOperator<List<Case.When>> change) {
        return site.replace(
                ours,
                Case.class,
                cost,
                MistakeKind.MISSING_CASE,
                now -> new Case(null, change.apply(now.branches()), now.otherwise()));
    }

    private static List<Change> otherwise(Case ours, Case theirs, ExpressionPair slips) {
        Expression has = ours.otherwise();
        Expression needs = theirs.otherwise();
        Site site = slips.site();
        if (has != null) {
            return slips.between(has, needs == null ? Literal.NULL : needs);
        } else if (needs == null || needs.equals(Literal.NULL)) {
            return List.of();
        }
        Supplier<Expression> wanted = slips.translation().of(needs, Expression.class);
        return List.of(site.replace(
                ours,
                Case.class,
                site.size(needs),
                MistakeKind.MISSING_CASE,
                now -> new Case(null, now.branches(), wanted.get())));
    }
}
