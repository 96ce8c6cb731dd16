package org.querymark.canonical.facts;

import java.math.BigDecimal;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Selects;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison.Operator;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.TableScan;
import org.querymark.schema.SqlType;

/** The values that an expression can have on any valid database. */
final class Domains {
    private Domains() {}

    static ValueSet of(Expression expression, Facts facts) {
        if (expression instanceof ColumnRef column) {
            ValueSet values = ofType(column);
            for (ColumnRef equal : facts.classes().equalTo(column)) {
                if (facts.row(equal.source()).orElse(null) instanceof TableScan scan) {
                    values = values.intersection(facts.workspace().constraints().domain(scan.table(), equal.index()));
                }
            }
            return values;
        }
        if (expression instanceof Aggregate count && Aggregates.isCount(count)) {
            boolean hasRow = count.filter() == null
                    && facts.groupRows()
                            .filter(rows -> count.arguments().stream().allMatch(rows::isNotNull))
                            .isPresent();
            return atLeast(hasRow ? 1 : 0);
        }
        boolean counts = expression instanceof ScalarSubquery scalar
                && Selects.soleAggregate(scalar.query())
                        .filter(Aggregates::isCount)
                        .isPresent();
        return counts ? atLeast(0) : ValueSet.ANYTHING;
    }

    /** The values of a count that reaches {@code least}. */
    static ValueSet atLeast(int least) {
        return new Axis(SqlType.Kind.NUMERIC, BigDecimal.ONE)
                .where(Operator.GREATER_OR_EQUAL, Literal.of(least))
                .orElseThrow();
    }

    private static ValueSet ofType(ColumnRef column) {
        if (column.type().kind() != SqlType.Kind.ENUM) {
            return ValueSet.ANYTHING;
        }
        Axis axis = Axis.of(column).orElseThrow();
        return column.type().labels().stream()
                .map(label -> axis.where(Operator.EQUAL, Literal.of(label)).orElseThrow())
                .reduce(ValueSet.ONLY_NULL, ValueSet::union);
    }
}
