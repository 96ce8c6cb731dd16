package org.querymark.canonical.semantic.conditions;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.facts.Restriction;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.ConditionListRule;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.And;
import org.querymark.query.Comparison;
import org.querymark.query.Comparison.Operator;
import org.querymark.query.Expression;
import org.querymark.query.IsNull;
import org.querymark.query.Literal;
import org.querymark.support.Lists;

/**
 * Joins two comparisons of the same two values. "Equal, or both NULL" becomes IS NOT DISTINCT FROM.
 *
 * <pre>{@code
 *     a < b OR a = b
 * =>  a <= b
 * }</pre>
 */
public final class MergeComparisons extends ConditionListRule {
    private static final int BELOW = 1;
    private static final int EQUAL = 2;
    private static final int ABOVE = 4;

    public MergeComparisons() {
        super(Tolerance.NO_FAILURES);
    }

    @Override
    protected List<Expression> allOf(List<Expression> conditions, Facts facts) {
        return merged(conditions, (first, second) -> merged(first, second, /* both= */ true));
    }

    @Override
    protected List<Expression> anyOf(List<Expression> conditions, Facts facts) {
        return merged(
                conditions,
                (first, second) -> merged(first, second, /* both= */ false).or(() -> nullSafe(first, second)));
    }

    private static List<Expression> merged(
            List<Expression> conditions, BiFunction<Comparison, Expression, Optional<Expression>> merge) {
        for (int i = 0; i < conditions.size(); i++) {
            if (conditions.get(i) instanceof Comparison first && isBetweenValues(first)) {
                for (int j = 0; j < conditions.size(); j++) {
                    Optional<Expression> merged = i == j ? Optional.empty() : merge.apply(first, conditions.get(j));
                    if (merged.isPresent()) {
                        return Lists.without(Lists.replacing(conditions, i, merged.get()), j);
                    }
                }
            }
        }
        return conditions;
    }

    /** Ranges of numbers and dates have a rule of their own. */
    private static boolean isBetweenValues(Comparison comparison) {
        return !Conditions.isNullSafe(comparison)
                && Types.isKnown(comparison.left().type())
                && Restriction.of(comparison).isEmpty();
    }

    private static Optional<Expression> merged(Comparison first, Expression other, boolean both) {
        if (!(other instanceof Comparison written) || Conditions.isNullSafe(written)) {
            return Optional.empty();
        }
        Comparison second = Sameness.holds(first.left(), written.left()) ? written : written.flipped();
        if (!Sameness.holds(first.left(), second.left()) || !Sameness.holds(first.right(), second.right())) {
            return Optional.empty();
        }
        int outcomes = both
                ? outcomes(first.operator()) & outcomes(second.operator())
                : outcomes(first.operator()) | outcomes(second.operator());
        for (Operator operator : Operator.values()) {
            if (outcomes(operator) == outcomes && outcomes != 0) {
                return Optional.of(Conditions.ascending(new Comparison(operator, first.left(), first.right())));
            }
        }
        return Optional.of(
                outcomes == 0
                        ? Literal.FALSE
                        : new And(List.of(new IsNull(first.left(), true), new IsNull(first.right(), true))));
    }

    private static int outcomes(Operator operator) {
        return switch (operator) {
            case LESS -> BELOW;
            case LESS_OR_EQUAL -> BELOW | EQUAL;
            case EQUAL -> EQUAL;
            case NOT_EQUAL -> BELOW | ABOVE;
            case GREATER_OR_EQUAL -> EQUAL | ABOVE;
            case GREATER -> ABOVE;
            case DISTINCT, NOT_DISTINCT -> 0;
        };
    }

    private static Optional<Expression> nullSafe(Comparison equal, Expression other) {
        return equal.operator() == Operator.EQUAL
                        && other instanceof And and
                        && Sameness.holds(
                                and,
                                new And(List.of(new IsNull(equal.left(), false), new IsNull(equal.right(), false))))
                ? Optional.of(Conditions.notDistinct(equal.left(), equal.right()))
                : Optional.empty();
    }
}
