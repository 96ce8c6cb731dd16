package org.querymark.canonical.semantic.unfolding;

import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Aggregate;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.Row;
import org.querymark.query.Select;

/**
 * Spells {@code count(DISTINCT x)}, in a block that is one aggregate, as a count over {@code SELECT DISTINCT x}.
 *
 * <pre>{@code
 *     SELECT count(DISTINCT x) FROM t
 * =>  SELECT count(x) FROM (SELECT DISTINCT x FROM t) d
 * }</pre>
 */
public final class DistinctAggregateAsTable extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        Aggregate aggregate = Selects.soleAggregate(select)
                .filter(each -> each.distinct()
                        && each.filter() == null
                        && each.arguments().size() == 1)
                .orElse(null);
        if (aggregate == null || !Aggregates.isOrderless(aggregate.name()) || Aggregates.isIdempotent(aggregate)) {
            return Optional.empty();
        }
        Expression argument = aggregate.arguments().get(0);
        // A row is counted even if its fields are NULL.
        List<Expression> values = argument instanceof Row row ? row.fields() : List.of(argument);
        if (values.stream().anyMatch(value -> Conditions.mayBeRow(value) || Types.isUntyped(value))) {
            return Optional.empty();
        }
        DerivedTable distinct = new DerivedTable(
                scope.ids().next(),
                Selects.rowsOf(select).withOutputs(Selects.outputs(values)).withDistinct(true),
                "distinct_values");
        Aggregate plain = new Aggregate(
                aggregate.name(), false, argument instanceof Row ? List.of() : List.of(distinct.column(0)));
        return Optional.of(Selects.aggregating(plain, Select.of(Selects.ANY_ROW, List.of(distinct), List.of())));
    }
}
