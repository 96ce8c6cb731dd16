package org.querymark.canonical.semantic.joins;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.facts.Matches;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Joins.LeftJoin;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Select;
import org.querymark.query.TableScan;
import org.querymark.support.Lists;

/**
 * Turns a left join into an inner one where every row has a match: towards the parent, over a NOT NULL foreign key.
 *
 * <pre>{@code
 *     FROM teacher t LEFT JOIN school ON code = t.school
 * =>  FROM teacher t, school WHERE code = t.school
 * }</pre>
 */
public final class OuterJoinOnForeignKey extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Joins joins = block.joins();
        if (joins.optional().isEmpty()) {
            return Optional.empty();
        }
        Set<Integer> nullable = Reads.ids(Lists.map(joins.optional(), LeftJoin::relation));
        Facts preserved = scope.facts()
                .with(joins.required(), Lists.filter(joins.conditions(), condition -> !Reads.any(condition, nullable)));
        for (int i = 0; i < joins.optional().size(); i++) {
            LeftJoin join = joins.optional().get(i);
            if ((join.relation() instanceof TableScan parent && Matches.atLeastOne(parent, join.on(), preserved))
                    || preserved.implies(Conditions.exists(List.of(join.relation()), join.on()))) {
                return Optional.of(joins.requiring(i).into(block.select()));
            }
        }
        return Optional.empty();
    }
}
