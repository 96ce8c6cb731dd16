package org.querymark.canonical.semantic.subqueries;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Correspondences;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.rewrite.ConditionListRule;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.And;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.Or;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Joins two EXISTS over the same tables under OR into one, and likewise two NOT EXISTS under AND.
 *
 * <pre>{@code
 *     EXISTS (SELECT 1 FROM t WHERE p) OR EXISTS (SELECT 1 FROM t WHERE q)
 * =>  EXISTS (SELECT 1 FROM t WHERE p OR q)
 * }</pre>
 */
public final class MergeExists extends ConditionListRule {
    public MergeExists() {
        super(Tolerance.NO_FAILURES);
    }

    @Override
    protected List<Expression> allOf(List<Expression> conditions, Facts facts) {
        return merged(conditions, /* negated= */ true);
    }

    @Override
    protected List<Expression> anyOf(List<Expression> conditions, Facts facts) {
        return merged(conditions, /* negated= */ false);
    }

    private static List<Expression> merged(List<Expression> conditions, boolean negated) {
        for (int i = 0; i < conditions.size(); i++) {
            Joins first = joinsOf(conditions.get(i), negated).orElse(null);
            for (int j = i + 1; first != null && j < conditions.size(); j++) {
                Optional<Select> either = joinsOf(conditions.get(j), negated).flatMap(second -> either(first, second));
                if (either.isPresent()) {
                    return Lists.without(Lists.replacing(conditions, i, new Exists(either.get(), negated)), j);
                }
            }
        }
        return conditions;
    }

    private static Optional<Joins> joinsOf(Expression condition, boolean negated) {
        return condition instanceof Exists exists
                        && exists.negated() == negated
                        && exists.query() instanceof Select select
                        && Selects.isPlain(select)
                        && !Joins.isLateral(select.from())
                ? Optional.of(Joins.of(select))
                : Optional.empty();
    }

    /** Any pairing of the tables is right; the one under which most conditions coincide is the most useful. */
    private static Optional<Select> either(Joins first, Joins second) {
        return Correspondences.complete(second, first).stream()
                .map(pairing -> Substitution.ofSources(pairing).in(second.conditions()))
                .max(Comparator.comparingLong(moved -> moved.stream()
                        .filter(each -> Sameness.among(first.conditions(), each))
                        .count()))
                .map(moved -> Select.of(
                        Selects.ANY_ROW,
                        first.required(),
                        List.of(new Or(List.of(And.of(first.conditions()), And.of(moved))))));
    }
}
