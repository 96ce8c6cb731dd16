package org.querymark.canonical.semantic.unfolding;

import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Matches;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Joins.LeftJoin;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Expression;
import org.querymark.query.Output;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Reads a left join that a key limits to one match as a scalar subquery for each use of its columns.
 *
 * <pre>{@code
 *     SELECT t.name FROM course c LEFT JOIN teacher t ON t.id = c.teacher
 * =>  SELECT (SELECT t.name FROM teacher t WHERE t.id = c.teacher) FROM course c
 * }</pre>
 */
public final class LeftJoinAsLookup extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Joins joins = block.joins();
        Select select = block.select();
        for (int i = joins.optional().size() - 1;
                i >= 0 && select.groupBy().isEmpty() && select.distinctOn().isEmpty();
                i--) {
            LeftJoin join = joins.optional().get(i);
            Select rest = joins.withOptional(Lists.without(joins.optional(), i)).into(select);
            if (Reads.any(rest, join.ids())
                    && Hazards.isRepeatable(join.relation())
                    && Matches.atMostOne(join.relation(), join.on(), scope.workspace())) {
                return Optional.of(new Substitution(column -> join.ids().contains(column.source())
                                ? (Expression) scope.ids()
                                        .copy(new ScalarSubquery(Select.of(
                                                List.of(new Output(column)), List.of(join.relation()), join.on())))
                                : column)
                        .in(rest));
            }
        }
        return Optional.empty();
    }
}
