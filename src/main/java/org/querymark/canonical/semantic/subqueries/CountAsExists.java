package org.querymark.canonical.semantic.subqueries;

import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Restriction;
import org.querymark.canonical.facts.ValueSet;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Aggregate;
import org.querymark.query.Comparison;
import org.querymark.query.Exists;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;

/**
 * Reads a test of whether a subquery's count is zero as NOT EXISTS, and the opposite as EXISTS.
 *
 * <pre>{@code
 *     (SELECT count(*) FROM t WHERE p) = 0
 * =>  NOT EXISTS (SELECT 1 FROM t WHERE p)
 * }</pre>
 */
public final class CountAsExists extends Rule<Comparison> {
    public CountAsExists() {
        super(Comparison.class);
    }

    @Override
    protected Node apply(Comparison comparison, Scope scope) {
        Restriction restriction = Restriction.of(comparison).orElse(null);
        if (restriction == null
                || !(restriction.subject() instanceof ScalarSubquery count)
                || !(count.query() instanceof Select select)
                || !Selects.soleAggregate(select).equals(Optional.of(Aggregate.countRows()))) {
            return comparison;
        }
        ValueSet counts = scope.facts().domain(count);
        ValueSet passing = restriction.values().intersection(counts);
        Comparison zero = Comparison.equal(count, Literal.of(0));
        for (boolean none : List.of(true, false)) {
            if (Restriction.of(none ? zero : Conditions.negation(zero))
                    .orElseThrow()
                    .values()
                    .intersection(counts)
                    .equals(passing)) {
                return new Exists(Selects.rowsOf(select), none);
            }
        }
        return comparison;
    }
}
