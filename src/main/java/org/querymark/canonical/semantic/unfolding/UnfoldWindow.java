package org.querymark.canonical.semantic.unfolding;

import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Operation;
import org.querymark.query.Or;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.query.WindowCall;
import org.querymark.support.Lists;

/**
 * Spells a rank, or an aggregate over a window's default frame, as a subquery over the rows of the partition. A row
 * number is a rank only where no two rows tie.
 *
 * <pre>{@code
 *     SELECT rank() OVER (ORDER BY name) FROM student s
 * =>  SELECT (SELECT count(*) FROM student WHERE name < s.name) + 1 FROM student s
 * }</pre>
 */
public final class UnfoldWindow extends WindowUnfolding {
    @Override
    Optional<Expression> unfolded(WindowCall call, Block block, Scope scope) {
        List<Expression> sorted = Lists.map(call.orderBy(), SortKey::expression);
        List<Expression> keys = Lists.concat(call.partitionBy(), sorted);
        if (!call.frame().isEmpty() || !keys.stream().allMatch(key -> Types.isKnown(key.type()))) {
            return Optional.empty();
        }
        Peers peers = new Peers(block.select(), scope.ids());
        List<Expression> partition = peers.agreeingOn(call.partitionBy());
        if (Aggregates.isOrderless(call.name())) {
            Aggregate aggregate = new Aggregate(
                    call.name(),
                    false,
                    Lists.map(call.arguments(), peers::of),
                    List.of(),
                    call.filter() == null ? null : peers.of(call.filter()));
            Expression inFrame = new Or(List.of(peers.before(call.orderBy()), And.of(peers.agreeingOn(sorted))));
            return Optional.of(peers.aggregate(aggregate, Lists.plus(partition, inFrame)))
                    .filter(scalar -> Grouping.isLegal((Select) scalar.query()))
                    .map(Expression.class::cast);
        }
        Aggregate earlier;
        if (call.name().equals("rank") || (call.name().equals("row_number") && block.isUniqueBeforeDistinct(keys))) {
            earlier = Aggregate.countRows();
        } else if (call.name().equals("dense_rank")
                && sorted.size() == 1
                && block.facts().isNotNull(sorted.get(0))
                && Reads.any(sorted, block.ids())) {
            earlier = new Aggregate("count", true, List.of(peers.of(sorted.get(0))));
        } else {
            return Optional.empty();
        }
        return Optional.of(new Operation(
                "+", peers.aggregate(earlier, Lists.plus(partition, peers.before(call.orderBy()))), Literal.of(1)));
    }
}
