package org.querymark.canonical.semantic;

import java.util.List;
import java.util.Objects;
import org.querymark.canonical.facts.Restriction;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Case;
import org.querymark.query.Case.When;
import org.querymark.query.Comparison;
import org.querymark.query.Comparison.Operator;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.IsNull;
import org.querymark.query.Like;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Not;
import org.querymark.query.Or;

/**
 * Chooses between {@code WHEN c THEN a ELSE b} and {@code WHEN NOT c THEN b ELSE a}. They are one only if {@code c} is
 * never NULL, since NULL takes the ELSE in both.
 */
final class OrientCase extends Rule<Case> {
    OrientCase() {
        super(Case.class);
    }

    @Override
    protected Node apply(Case choice, Scope scope) {
        if (choice.operand() != null || choice.branches().size() != 1) {
            return choice;
        }
        When branch = choice.branches().get(0);
        Expression otherwise = Objects.requireNonNullElse(choice.otherwise(), Literal.NULL);
        Expression opposite = Conditions.negation(branch.test());
        boolean better =
                !Constants.isNull(otherwise) && (Constants.isNull(branch.result()) || isNegative(branch.test()));
        if (!better || !scope.facts().isNotNull(branch.test())) {
            return choice;
        }
        return Types.keepingType(choice, new Case(null, List.of(new When(opposite, otherwise)), branch.result()));
    }

    /** True for at most one of a condition and its negation. */
    private static boolean isNegative(Expression test) {
        if (test instanceof Comparison comparison) {
            boolean bound = comparison.left() instanceof Literal || comparison.right() instanceof Literal;
            return switch (comparison.operator()) {
                case LESS, LESS_OR_EQUAL ->
                    bound ? comparison.left() instanceof Literal : comparison.operator() == Operator.LESS_OR_EQUAL;
                default -> !Conditions.equates(comparison);
            };
        }
        return test instanceof Not
                || (test instanceof Or && Restriction.of(test).isEmpty())
                || (test instanceof IsNull isNull && isNull.negated())
                || (test instanceof Exists exists && !exists.negated())
                || (test instanceof Like like && like.negated());
    }
}
