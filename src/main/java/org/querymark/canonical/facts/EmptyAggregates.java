package org.querymark.canonical.facts;

import java.util.Optional;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.parts.Selects;
import org.querymark.query.Aggregate;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;

/** What an aggregate gives for no rows. */
public final class EmptyAggregates {
    private EmptyAggregates() {}

    /** 0 for a count, and NULL for the aggregates that give that. */
    public static Optional<Literal> value(Aggregate aggregate) {
        if (Aggregates.isCount(aggregate)) {
            return Optional.of(Literal.of(0));
        }
        return Aggregates.isNullOnNothing(aggregate) ? Optional.of(Literal.NULL) : Optional.empty();
    }

    /** Whether {@code subquery} aggregates no rows where the facts hold, and so gives {@code constant}. */
    public static boolean gives(Expression subquery, Expression constant, Facts facts) {
        return subquery instanceof ScalarSubquery scalar
                && scalar.query() instanceof Select select
                && Selects.soleAggregate(select)
                        .flatMap(EmptyAggregates::value)
                        .equals(Optional.of(Constants.uncast(constant)))
                && facts.implies(new Exists(Selects.rowsOf(select), true));
    }
}
