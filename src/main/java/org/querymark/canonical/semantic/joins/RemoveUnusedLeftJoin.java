package org.querymark.canonical.semantic.joins;

import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Matches;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Joins.LeftJoin;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Drops a left join that nothing reads, if a key limits it to one match or repeated rows do not matter.
 *
 * <pre>{@code
 *     SELECT c.title FROM course c LEFT JOIN teacher t ON t.id = c.teacher
 * =>  SELECT c.title FROM course c
 * }</pre>
 */
public final class RemoveUnusedLeftJoin extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Joins joins = block.joins();
        for (int i = 0; i < joins.optional().size(); i++) {
            LeftJoin join = joins.optional().get(i);
            if (!Reads.any(joins.conditions(), join.ids())
                    && !block.readsBeyondWhere(join.ids())
                    && (scope.ignoresRepeatedRows(block.select())
                            || Matches.atMostOne(join.relation(), join.on(), scope.workspace()))) {
                return Optional.of(
                        joins.withOptional(Lists.without(joins.optional(), i)).into(block.select()));
            }
        }
        return Optional.empty();
    }
}
