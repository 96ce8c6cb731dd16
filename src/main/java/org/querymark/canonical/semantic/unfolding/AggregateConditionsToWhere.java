package org.querymark.canonical.semantic.unfolding;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Nullability;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.IsNull;
import org.querymark.query.Literal;
import org.querymark.query.Select;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * In a block that is one aggregate, moves its FILTER to WHERE, and says there too that it skips NULLs.
 *
 * <pre>{@code
 *     SELECT count(x) FILTER (WHERE p) FROM t
 * =>  SELECT count(*) FROM t WHERE p AND x IS NOT NULL
 * }</pre>
 */
public final class AggregateConditionsToWhere extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        Aggregate aggregate = Selects.soleAggregate(select).orElse(null);
        if (aggregate == null || select.where().contains(Literal.FALSE)) {
            return Optional.empty();
        }
        if (aggregate.filter() != null) {
            Aggregate unfiltered = new Aggregate(
                    aggregate.name(), aggregate.distinct(), aggregate.arguments(), aggregate.orderBy(), null);
            return Optional.of(Selects.aggregating(unfiltered, Selects.filtered(select, List.of(aggregate.filter()))));
        }
        if (!Aggregates.skipsNulls(aggregate)) {
            return Optional.empty();
        }
        Expression argument = aggregate.arguments().get(0);
        if (Aggregates.isCount(aggregate) && !aggregate.distinct()) {
            return Optional.of(Selects.aggregating(
                    Aggregate.countRows(), Selects.filtered(select, List.of(new IsNull(argument, true)))));
        }
        // A test of a subquery's column would sink into that, and then be missed here again.
        Set<Integer> tables = Reads.ids(Lists.filter(Trees.sources(select.from()), TableScan.class::isInstance));
        List<Expression> nullable = Lists.filter(
                Nullability.withStrictParts(argument),
                part -> part instanceof ColumnRef column
                        && tables.contains(column.source())
                        && !Conditions.mayBeRow(column)
                        && !block.facts().isNotNull(column));
        return Optional.of(Selects.filtered(select, Lists.map(nullable, column -> new IsNull(column, true))));
    }
}
