package org.querymark.canonical.semantic.clauses;

import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Aggregate;
import org.querymark.query.Expression;
import org.querymark.query.Select;

/**
 * Reads GROUP BY without an aggregate as DISTINCT, if no two groups give the same row or duplicates do not count.
 *
 * <pre>{@code
 *     SELECT x FROM t GROUP BY x
 * =>  SELECT DISTINCT x FROM t
 * }</pre>
 */
public final class GroupByAsDistinct extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        if (!Grouping.hasPlainKeys(select)
                || !select.having().isEmpty()
                || !select.distinctOn().isEmpty()
                || Selects.hasWindow(select)
                || !Selects.find(select, Aggregate.class).isEmpty()) {
            return Optional.empty();
        }
        List<Expression> outputs = select.outputExpressions();
        boolean deduplicates =
                select.distinct() || (!scope.duplicatesCount() && select.limit() == null) || block.isUniqueOn(outputs);
        return deduplicates
                        && block.admitsDistinct()
                        && select.outputs().stream().allMatch(output -> Grouping.treatsGroupAlike(output, select))
                ? Optional.of(Selects.ungrouped(select).withDistinct(true))
                : Optional.empty();
    }
}
