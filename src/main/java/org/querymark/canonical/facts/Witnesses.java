package org.querymark.canonical.facts;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Selects;
import org.querymark.query.Aggregate;
import org.querymark.query.Comparison;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;

/** The rows that a condition shows to exist by being true. */
final class Witnesses {
    private Witnesses() {}

    /** A block whose FROM and WHERE have a row wherever the condition is true. */
    static Optional<Select> of(Expression condition) {
        if (condition instanceof Exists exists) {
            return !exists.negated()
                            && exists.query() instanceof Select select
                            && (!select.grouped() || Grouping.hasPlainKeys(select))
                    ? Optional.of(select)
                    : Optional.empty();
        }
        if (!(condition instanceof Comparison comparison) || Conditions.isNullSafe(comparison)) {
            return Optional.empty();
        }
        for (Expression side : List.of(comparison.left(), comparison.right())) {
            if (side instanceof ScalarSubquery scalar
                    && Selects.soleAggregate(scalar.query())
                            .filter(aggregate -> needsARow(aggregate, comparison))
                            .isPresent()) {
                return Optional.of((Select) scalar.query());
            }
        }
        return Optional.empty();
    }

    private static boolean needsARow(Aggregate aggregate, Comparison comparison) {
        if (!Aggregates.isCount(aggregate)) {
            return Aggregates.isNullOnNothing(aggregate);
        }
        return Restriction.of(comparison)
                .filter(count -> Domains.atLeast(1).contains(count.values().intersection(Domains.atLeast(0))))
                .isPresent();
    }

    /** The facts with the rows that their conditions show to exist, as far as these are of a kind with {@code sought}. */
    static Facts added(Facts facts, List<Source> sought) {
        Facts extended = facts;
        Deque<Expression> conditions = new ArrayDeque<>(facts.conditions());
        while (!conditions.isEmpty()) {
            Select rows = of(conditions.poll()).orElse(null);
            if (rows != null
                    && Trees.anyMatch(
                            rows,
                            node -> node instanceof Source source
                                    && sought.stream().anyMatch(each -> Sameness.holds(each, source)))) {
                // New ids, since the condition under test may be a copy of this very one.
                Select copy = (Select) facts.workspace().ids().copy(Selects.rowsOf(rows));
                extended = extended.withSomeRowOf(copy);
                conditions.addAll(copy.where());
            }
        }
        return extended;
    }
}
