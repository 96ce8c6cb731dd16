package org.querymark.canonical.semantic;

import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Correspondences;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Branches;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.And;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.support.Lists;

/**
 * Joins two grouped branches of a UNION that differ only in which whole groups they keep. With ALL, no group may be in
 * both.
 */
final class UnionOfGroups extends Rule<SetOperation> {
    UnionOfGroups() {
        super(SetOperation.class);
    }

    @Override
    protected Node apply(SetOperation union, Scope scope) {
        return Branches.mergingPair(union, (first, second) -> merged(first, second, union.all(), scope), scope.ids());
    }

    private static Optional<Select> merged(Select first, Select second, boolean all, Scope scope) {
        if (!isPlainlyGrouped(first) || !isPlainlyGrouped(second)) {
            return Optional.empty();
        }
        return Correspondences.complete(Joins.of(second), Joins.of(first)).stream()
                .map(pairing -> Substitution.ofSources(pairing)
                        .in(Joins.of(second).withRequired(List.of()).into(second)))
                .flatMap(moved -> mergedOnSameTables(Joins.of(first).into(first), moved, all, scope).stream())
                .findFirst();
    }

    private static boolean isPlainlyGrouped(Select select) {
        return Grouping.hasPlainKeys(select)
                && !select.distinct()
                && select.orderBy().isEmpty()
                && Selects.treatsRowsAlone(select);
    }

    private static Optional<Select> mergedOnSameTables(Select first, Select second, boolean all, Scope scope) {
        if (!Lists.sameElements(first.groupBy(), second.groupBy())
                || !first.outputExpressions().equals(second.outputExpressions())) {
            return Optional.empty();
        }
        List<Expression> shared = Lists.filter(first.where(), condition -> Sameness.among(second.where(), condition));
        List<Expression> mine = Lists.filter(first.where(), condition -> !Sameness.among(shared, condition));
        List<Expression> theirs = Lists.filter(second.where(), condition -> !Sameness.among(shared, condition));
        Expression either = new Or(
                List.of(And.of(Lists.concat(mine, first.having())), And.of(Lists.concat(theirs, second.having()))));
        Select merged = first.withWhere(shared).withHaving(List.of(either));
        boolean wholeGroups = Grouping.isLegal(merged)
                && Lists.concat(mine, theirs).stream()
                        .allMatch(condition -> Grouping.treatsGroupAlike(condition, first));
        boolean apart = !all
                || scope.facts()
                        .with(first.from(), first.where())
                        .implies(Conditions.notTrue(And.of(theirs), scope.ids()));
        return wholeGroups && apart ? Optional.of(merged) : Optional.empty();
    }
}
