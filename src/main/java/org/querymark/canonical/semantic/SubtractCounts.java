package org.querymark.canonical.semantic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.querymark.canonical.facts.Correspondences;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Operation;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;

/** Reads the count of some rows, less the count of those among them that meet more conditions, as the count of the others. */
final class SubtractCounts extends Rule<Operation> {
    SubtractCounts() {
        super(Operation.class);
    }

    @Override
    protected Node apply(Operation difference, Scope scope) {
        Select all = counted(difference.left()).orElse(null);
        Select some = counted(difference.right()).orElse(null);
        if (!difference.operator().equals("-") || all == null || some == null) {
            return difference;
        }
        List<Expression> shared = Joins.of(all).conditions();
        for (Map<Integer, Integer> pairing : Correspondences.complete(Joins.of(some), Joins.of(all))) {
            List<Expression> narrower =
                    Substitution.ofSources(pairing).in(Joins.of(some).conditions());
            if (shared.stream().allMatch(scope.facts().with(Joins.of(all).required(), narrower)::implies)) {
                return new ScalarSubquery(
                        Selects.filtered(all, List.of(Conditions.notTrue(And.of(narrower), scope.ids()))));
            }
        }
        return difference;
    }

    private static Optional<Select> counted(Expression count) {
        return count instanceof ScalarSubquery scalar
                        && Selects.soleAggregate(scalar.query()).equals(Optional.of(Aggregate.countRows()))
                        && scalar.query() instanceof Select select
                        && !Joins.isLateral(select.from())
                ? Optional.of(select)
                : Optional.empty();
    }
}
