package org.querymark.canonical.semantic.unfolding;

import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Failures;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Aggregate;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.support.Lists;

/**
 * Spells {@code FETCH FIRST n ROWS WITH TIES}, and {@code LIMIT 1} where no rows tie, as "fewer than n rows sort
 * before this one".
 *
 * <pre>{@code
 *     FROM student s ORDER BY name FETCH FIRST 3 ROWS WITH TIES
 * =>  FROM student s WHERE (SELECT count(*) FROM student WHERE name < s.name) < 3 ORDER BY name
 * }</pre>
 */
public final class WithTiesAsCount extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        Limit limit = select.limit();
        if (limit == null
                || limit.offset() != null
                || !(limit.count() instanceof Literal count)
                || !count.text().matches("[1-9]\\d{0,8}")
                || select.orderBy().isEmpty()
                || select.grouped()
                || !Selects.treatsRowsAlone(select.withLimit(null))
                || !Hazards.isRepeatable(Selects.rowsOf(select))) {
            return Optional.empty();
        }
        boolean first = count.equals(Literal.of(1));
        List<Expression> keys = Lists.map(select.orderBy(), SortKey::expression);
        if (!(first ? (limit.withTies() || block.isUniqueOn(keys)) : (limit.withTies() && !select.distinct()))
                || !keys.stream().allMatch(key -> Types.isKnown(key.type()))
                || Failures.anyIn(keys, scope.workspace())) {
            return Optional.empty();
        }
        Peers peers = new Peers(select, scope.ids());
        Expression few = new Comparison(
                Comparison.Operator.LESS,
                peers.aggregate(Aggregate.countRows(), List.of(peers.before(select.orderBy()))),
                count);
        return Optional.of(Selects.filtered(select, List.of(few))
                .withLimit(null)
                .withOrderBy(first ? List.of() : select.orderBy()));
    }
}
