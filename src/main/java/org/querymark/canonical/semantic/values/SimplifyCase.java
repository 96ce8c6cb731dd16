package org.querymark.canonical.semantic.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.querymark.canonical.facts.EmptyAggregates;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Case;
import org.querymark.query.Case.When;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.support.Lists;

/**
 * Spells CASE with conditions, as one chain, without branches that are never taken or that only repeat ELSE.
 *
 * <pre>{@code
 *     CASE x WHEN 1 THEN 'a' WHEN 2 THEN 'b' ELSE 'b' END
 * =>  CASE WHEN x = 1 THEN 'a' ELSE 'b' END
 * }</pre>
 */
public final class SimplifyCase extends Rule<Case> {
    public SimplifyCase() {
        super(Case.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(Case choice, Scope scope) {
        Expression operand = choice.operand();
        if (operand != null) {
            List<When> branches = Lists.map(
                    choice.branches(),
                    branch -> new When(
                            Comparison.equal(Substitution.fresh(Types.settled(operand), scope.ids()), branch.test()),
                            branch.result()));
            return new Case(null, branches, choice.otherwise());
        }
        List<When> branches = new ArrayList<>();
        Expression otherwise = Objects.requireNonNullElse(choice.otherwise(), Literal.NULL);
        for (When branch : choice.branches()) {
            if (branch.test().equals(Literal.TRUE)) {
                otherwise = branch.result();
                break;
            } else if (!branch.test().equals(Literal.FALSE) && !Constants.isNull(branch.test())) {
                branches.add(branch);
            }
        }
        if (otherwise instanceof Case inner && inner.operand() == null && Types.alike(inner.type(), choice.type())) {
            branches.addAll(inner.branches());
            otherwise = Objects.requireNonNullElse(inner.otherwise(), Literal.NULL);
        }
        while (!branches.isEmpty() && repeats(branches.get(branches.size() - 1), otherwise, scope)) {
            branches.remove(branches.size() - 1);
        }
        if (branches.size() == 1 && coversElse(branches.get(0), otherwise, scope)) {
            otherwise = branches.remove(0).result();
        }
        Expression simplified = branches.isEmpty()
                ? otherwise
                : new Case(null, branches, Constants.isNull(otherwise) ? null : otherwise);
        return simplified.equals(choice) ? choice : Types.keepingType(choice, simplified);
    }

    /** Whether ELSE gives what the branch gives: it is the same, or an aggregate of no rows where the branch is taken. */
    private static boolean repeats(When branch, Expression otherwise, Scope scope) {
        return Sameness.holds(branch.result(), otherwise)
                || EmptyAggregates.gives(
                        otherwise, branch.result(), scope.facts().assuming(() -> List.of(branch.test())));
    }

    /** Whether the branch is an aggregate that gives the ELSE by itself, for lack of rows, where it is not taken. */
    private static boolean coversElse(When branch, Expression otherwise, Scope scope) {
        return EmptyAggregates.gives(
                branch.result(),
                otherwise,
                scope.facts().assuming(() -> List.of(Conditions.notTrue(branch.test(), scope.ids()))));
    }
}
