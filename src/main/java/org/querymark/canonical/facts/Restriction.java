package org.querymark.canonical.facts;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.facts.ValueSet.Cut;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Substitution;
import org.querymark.query.And;
import org.querymark.query.Comparison;
import org.querymark.query.Comparison.Operator;
import org.querymark.query.Expression;
import org.querymark.query.Identities;
import org.querymark.query.IsNull;
import org.querymark.query.Literal;
import org.querymark.query.Or;
import org.querymark.support.Lists;

/** A condition that is true just where one expression has one of some constant values. */
public record Restriction(Expression subject, ValueSet values) {

    /** Reads comparisons with constants and NULL tests of one subject, under any ANDs and ORs. */
    public static Optional<Restriction> of(Expression condition) {
        if (condition instanceof Comparison comparison) {
            Comparison oriented = comparison.left() instanceof Literal ? comparison.flipped() : comparison;
            return oriented.right() instanceof Literal constant && !(oriented.left() instanceof Literal)
                    ? Axis.of(oriented.left())
                            .flatMap(axis -> axis.where(oriented.operator(), constant))
                            .map(values -> new Restriction(oriented.left(), values))
                    : Optional.empty();
        } else if (condition instanceof IsNull test) {
            return Optional.of(
                    new Restriction(test.operand(), test.negated() ? ValueSet.NOT_NULL : ValueSet.ONLY_NULL));
        } else if (condition instanceof And and) {
            return of(and.operands(), ValueSet::intersection);
        }
        return condition instanceof Or or ? of(or.operands(), ValueSet::union) : Optional.empty();
    }

    private static Optional<Restriction> of(List<Expression> operands, BinaryOperator<ValueSet> combine) {
        Restriction all = null;
        for (Expression operand : operands) {
            Restriction next = of(operand).orElse(null);
            if (next == null || (all != null && !Sameness.holds(all.subject, next.subject))) {
                return Optional.empty();
            }
            all = all == null ? next : new Restriction(all.subject, combine.apply(all.values, next.values));
        }
        return Optional.ofNullable(all);
    }

    /** The constants that the subject can equal, if they are few enough to be listed one by one. */
    public Optional<List<Literal>> constants() {
        return Axis.of(subject).flatMap(axis -> constants(axis, values));
    }

    private static Optional<List<Literal>> constants(Axis axis, ValueSet values) {
        if (values.fromStart() || values.toEnd()) {
            return Optional.empty();
        }
        List<Literal> constants = new ArrayList<>();
        for (int i = 0; i < values.cuts().size(); i += 2) {
            if (!axis.isOneValue(values.cuts().get(i), values.cuts().get(i + 1))) {
                return Optional.empty();
            }
            constants.add(axis.constant(values.cuts().get(i)));
        }
        return Optional.of(constants);
    }

    /**
     * The one way to write this restriction. It may be false where the original was NULL.
     *
     * @param domain the values that the subject can have at all; the condition does not repeat its bounds
     */
    public Expression spelled(ValueSet domain, Identities ids) {
        Iterator<Expression> subjects = Stream.iterate(subject, unused -> Substitution.fresh(subject, ids))
                .iterator();
        ValueSet kept = values.intersection(domain).withoutNull();
        if (kept.equals(domain.withoutNull())) {
            return values.withNull() ? Literal.TRUE : new IsNull(subject, true);
        }
        List<Expression> cases = new ArrayList<>();
        if (!kept.equals(ValueSet.NOTHING)) {
            cases.addAll(cases(Axis.of(subject).orElseThrow(), kept, domain, subjects));
        }
        if (values.withNull()) {
            cases.add(new IsNull(subjects.next(), false));
        }
        return Or.of(cases);
    }

    private static List<Expression> cases(Axis axis, ValueSet kept, ValueSet domain, Iterator<Expression> subjects) {
        List<@Nullable Cut> ends = ends(kept);
        List<@Nullable Cut> limits = ends(domain);
        Cut lowest = limits.get(0);
        Cut highest = limits.get(limits.size() - 1);
        boolean spansDomain = Objects.equals(ends.get(0), lowest) && Objects.equals(ends.get(ends.size() - 1), highest);
        Optional<List<Literal>> excluded = constants(axis, kept.complement().intersection(domain));
        if (spansDomain && excluded.isPresent() && constants(axis, kept).isEmpty()) {
            return List.of(And.of(Lists.map(
                    excluded.get(), constant -> new Comparison(Operator.NOT_EQUAL, subjects.next(), constant))));
        }
        List<Expression> cases = new ArrayList<>();
        for (int i = 0; i < ends.size(); i += 2) {
            Cut low = ends.get(i);
            Cut high = ends.get(i + 1);
            List<Expression> bounds = new ArrayList<>();
            if (low != null && high != null && axis.isOneValue(low, high)) {
                bounds.add(Comparison.equal(subjects.next(), axis.constant(low)));
            } else {
                if (low != null && !low.equals(lowest)) {
                    bounds.add(axis.lowerBound(subjects.next(), low));
                }
                if (high != null && !high.equals(highest)) {
                    bounds.add(axis.upperBound(subjects.next(), high));
                }
            }
            cases.add(And.of(bounds));
        }
        return cases;
    }

    /** The low and the high end of each stretch of values, with null for an open end. */
    private static List<@Nullable Cut> ends(ValueSet values) {
        List<@Nullable Cut> ends = new ArrayList<>(values.cuts());
        if (values.fromStart()) {
            ends.add(0, null);
        }
        if (values.toEnd()) {
            ends.add(null);
        }
        return ends;
    }
}
