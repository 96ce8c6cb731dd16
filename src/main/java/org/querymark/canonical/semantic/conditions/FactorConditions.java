package org.querymark.canonical.semantic.conditions;

import java.util.List;
import java.util.stream.IntStream;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.facts.Restriction;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.rewrite.ConditionListRule;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.And;
import org.querymark.query.Expression;
import org.querymark.query.Or;
import org.querymark.support.Lists;

/**
 * Takes a condition that all operands of an OR share out of it, and an operand that two ORs share out of their AND.
 *
 * <pre>{@code
 *     (a AND b) OR (a AND c)
 * =>  a AND (b OR c)
 * }</pre>
 */
public final class FactorConditions extends ConditionListRule {
    private static final int MAX_ALTERNATIVES = 30;

    public FactorConditions() {
        super(Tolerance.NO_FAILURES);
    }

    @Override
    protected List<Expression> anyOf(List<Expression> conditions, Facts facts) {
        if (conditions.size() > MAX_ALTERNATIVES
                || Restriction.of(new Or(conditions)).isPresent()) {
            return conditions;
        }
        List<List<Expression>> alternatives =
                Lists.map(conditions, condition -> Conditions.conjuncts(List.of(condition)));
        List<Facts> given = Lists.map(alternatives, alternative -> facts.assuming(() -> alternative));
        for (int own = 0; own < alternatives.size(); own++) {
            for (Expression demand : alternatives.get(own)) {
                if (IntStream.range(0, alternatives.size())
                        .allMatch(i -> Sameness.among(alternatives.get(i), demand)
                                || given.get(i).implies(demand))) {
                    List<Expression> rest = Lists.map(
                            alternatives,
                            alternative -> And.of(Lists.filter(alternative, each -> !Sameness.holds(each, demand))));
                    return List.of(new And(List.of(demand, new Or(rest))));
                }
            }
        }
        return conditions;
    }

    @Override
    protected List<Expression> allOf(List<Expression> conditions, Facts facts) {
        for (int i = 0; i < conditions.size(); i++) {
            for (int j = i + 1; j < conditions.size() && conditions.get(i) instanceof Or first; j++) {
                List<Expression> second =
                        conditions.get(j) instanceof Or or && or.operands().size() <= MAX_ALTERNATIVES
                                ? or.operands()
                                : List.of();
                List<Expression> shared = Lists.filter(first.operands(), each -> Sameness.among(second, each));
                if (!shared.isEmpty()) {
                    Expression both = new And(List.of(without(first.operands(), shared), without(second, shared)));
                    return Lists.without(Lists.replacing(conditions, i, new Or(Lists.plus(shared, both))), j);
                }
            }
        }
        return conditions;
    }

    private static Expression without(List<Expression> alternatives, List<Expression> shared) {
        return Or.of(Lists.filter(alternatives, each -> !Sameness.among(shared, each)));
    }
}
