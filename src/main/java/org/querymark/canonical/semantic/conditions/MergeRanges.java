package org.querymark.canonical.semantic.conditions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.facts.Restriction;
import org.querymark.canonical.facts.ValueSet;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.rewrite.ConditionListRule;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.support.Lists;

/**
 * Spells all comparisons of one value with constants as one set of ranges, so that on whole numbers {@code IN (1, 2,
 * 3)} meets {@code BETWEEN 1 AND 3}.
 *
 * <pre>{@code
 *     x > 0 AND x < 9 AND x <= 3
 * =>  1 <= x AND x <= 3
 * }</pre>
 */
public final class MergeRanges extends ConditionListRule {
    public MergeRanges() {
        super(Tolerance.FAILURES);
    }

    @Override
    protected List<Expression> allOf(List<Expression> conditions, Facts facts) {
        return conditions.contains(Literal.FALSE)
                ? List.of(Literal.FALSE)
                : merged(conditions, ValueSet::intersection, spelt -> Conditions.conjuncts(List.of(spelt)), facts);
    }

    @Override
    protected List<Expression> anyOf(List<Expression> conditions, Facts facts) {
        return merged(conditions, ValueSet::union, Conditions::disjuncts, facts);
    }

    /** The conditions about one subject, and the values that they leave it. */
    private record Group(List<Expression> conditions, Restriction restriction) {}

    private static List<Expression> merged(
            List<Expression> conditions,
            BinaryOperator<ValueSet> combine,
            Function<Expression, List<Expression>> split,
            Facts facts) {
        List<Expression> merged = new ArrayList<>();
        List<Group> groups = new ArrayList<>();
        for (Expression condition : conditions) {
            Restriction.of(condition)
                    .ifPresentOrElse(next -> add(condition, next, groups, combine), () -> merged.add(condition));
        }
        boolean changed = false;
        for (Group group : groups) {
            Restriction restriction = group.restriction();
            List<Expression> spelt = split.apply(restriction.spelled(
                    facts.domain(restriction.subject()), facts.workspace().ids()));
            boolean same = spelt.size() == group.conditions().size()
                    && (Lists.sameElements(spelt, group.conditions())
                            || spelt.stream().allMatch(each -> Sameness.among(group.conditions(), each)));
            merged.addAll(same ? group.conditions() : spelt);
            changed |= !same;
        }
        return changed ? merged : conditions;
    }

    private static void add(
            Expression condition, Restriction next, List<Group> groups, BinaryOperator<ValueSet> combine) {
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            Restriction known = group.restriction();
            if (Sameness.holds(known.subject(), next.subject())) {
                group.conditions().add(condition);
                groups.set(
                        i,
                        new Group(
                                group.conditions(),
                                new Restriction(known.subject(), combine.apply(known.values(), next.values()))));
                return;
            }
        }
        groups.add(new Group(new ArrayList<>(List.of(condition)), next));
    }
}
