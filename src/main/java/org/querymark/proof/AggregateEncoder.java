package org.querymark.proof;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Types;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Operation;
import org.querymark.schema.SqlType;
import org.querymark.solver.Term;
import org.querymark.support.Lists;

/** Turns an aggregate over some rows into a value. */
final class AggregateEncoder {
    private final Encoding encoding;

    AggregateEncoder(Encoding encoding) {
        this.encoding = encoding;
    }

    /** {@code rows} have passed the FILTER, and give the aggregate's arguments. */
    Value value(Aggregate aggregate, List<Branch> rows) {
        SqlType type = aggregate.type();
        List<Branch> present = Lists.map(
                rows,
                branch -> branch.where(
                        Term.any(Lists.map(branch.values(), Value::isNull)).not()));
        List<Branch> counted = aggregate.distinct() && !Aggregates.isIdempotent(aggregate)
                ? encoding.choices().distinct(QueryEncoder.comparable(present))
                : present;
        if (Aggregates.isCount(aggregate)
                && Lists.map(aggregate.arguments(), Conditions::mayBeRow).stream()
                        .noneMatch(row -> row)) {
            return Value.of(type, encoding.sums().count(counted));
        } else if (Aggregates.isIdempotent(aggregate) && Value.isOrdered(type)) {
            boolean greatest = List.of("max", "bool_or").contains(aggregate.name());
            Value best =
                    ExpressionEncoder.extreme(Lists.map(present, branch -> extreme(branch, greatest)), greatest, type);
            return new Value(type, best.isNull(), best.number(), spelling(present));
        } else if (List.of("sum", "avg").contains(aggregate.name()) && Types.isExactNumber(type)) {
            Value sum = new Value(
                    type,
                    encoding.choices().exists(present).not(),
                    encoding.sums().sum(counted),
                    spelling(present));
            return aggregate.name().equals("sum")
                    ? sum
                    : average(sum, Value.of(type, encoding.sums().count(counted)));
        }
        throw new Unsupported("the aggregate " + aggregate.name() + " of this type");
    }

    private Value extreme(Branch branch, boolean greatest) {
        Value value = branch.values().get(0).notNull();
        Value key = greatest ? value.withNumber(value.number().negated()) : value;
        Choices.Pick pick = encoding.choices().first(branch.giving(List.of(value, key)), 1, /* showsTies= */ false);
        return pick.values().get(0).nullIf(pick.exists().not());
    }

    /** PostgreSQL divides the sum by the count, as numerics. */
    private Value average(Value sum, Value count) {
        ColumnRef numeric = new ColumnRef(0, 0, SqlType.NUMERIC);
        return encoding.scalars().apply(new Operation("/", numeric, numeric), List.of(sum, count));
    }

    /** That of all the values, if they share one. Else it is unknown, and may differ with each row outside. */
    private Term spelling(List<Branch> branches) {
        Set<Term> spellings = new HashSet<>(
                Lists.map(branches, branch -> branch.values().get(0).spelling()));
        if (spellings.size() == 1 && spellings.iterator().next().constant().isPresent()) {
            return spellings.iterator().next();
        }
        Set<Term> outside = new LinkedHashSet<>();
        for (Branch branch : branches) {
            Value value = branch.values().get(0);
            Stream.of(branch.condition(), value.number(), value.spelling())
                    .forEach(term -> outside.addAll(
                            Lists.filter(term.variables(), row -> !branch.rows().contains(row))));
        }
        return Term.call(encoding.theory().name("spelling"), Term.REAL, List.copyOf(outside));
    }
}
