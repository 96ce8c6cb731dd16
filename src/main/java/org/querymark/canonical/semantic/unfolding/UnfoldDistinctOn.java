package org.querymark.canonical.semantic.unfolding;

import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Expression;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.support.Lists;

/**
 * Spells DISTINCT ON as "no row of its group sorts before this one".
 *
 * <pre>{@code
 *     SELECT DISTINCT ON (school) id FROM teacher t ORDER BY school, id
 * =>  SELECT id FROM teacher t
 *     WHERE NOT EXISTS (SELECT FROM teacher WHERE school = t.school AND id < t.id) ORDER BY school
 * }</pre>
 *
 * No two rows may tie, or those that do must give the same result, which DISTINCT then keeps once.
 */
public final class UnfoldDistinctOn extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        List<Expression> group = select.distinctOn();
        List<Expression> keys = Lists.concat(group, Lists.map(select.orderBy(), SortKey::expression));
        if (group.isEmpty()
                || select.grouped()
                || Selects.hasWindow(select)
                || !Hazards.isRepeatable(Selects.rowsOf(select))
                || !keys.stream().allMatch(key -> Types.isKnown(key.type()))) {
            return Optional.empty();
        }
        boolean unique = block.isUniqueBeforeDistinct(keys);
        List<Expression> outputs = select.outputExpressions();
        if (!unique
                && !(outputs.containsAll(group)
                        && outputs.stream()
                                .allMatch(output -> Types.printsOneWay(output.type())
                                        && block.closureOf(keys).determines(output)))) {
            return Optional.empty();
        }
        Peers peers = new Peers(select, scope.ids());
        Expression earlier = peers.before(Lists.filter(select.orderBy(), key -> !group.contains(key.expression())));
        Expression first = Conditions.negation(peers.exists(Lists.plus(peers.agreeingOn(group), earlier)));
        return Optional.of(Select.of(select.outputs(), select.from(), Lists.plus(select.where(), first))
                .withDistinct(!unique)
                .withOrderBy(Lists.filter(select.orderBy(), key -> group.contains(key.expression())))
                .withLimit(select.limit()));
    }
}
