package org.querymark.canonical.semantic.clauses;

import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Uses;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.DerivedTable;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;

/**
 * Moves DISTINCT from a subquery in FROM to the block around it, if that block's result has no duplicates anyway.
 *
 * <pre>{@code
 *     SELECT x FROM (SELECT DISTINCT x FROM t) s WHERE p
 * =>  SELECT DISTINCT x FROM (SELECT x FROM t) s WHERE p
 * }</pre>
 */
public final class PullUpDistinct extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        for (Source source : block.joins().requiredSources()) {
            if (source instanceof DerivedTable table
                    && table.query() instanceof Select inner
                    && inner.distinct()
                    && Selects.isPlain(inner.withDistinct(false))
                    && !select.grouped()
                    && select.distinctOn().isEmpty()
                    && !Selects.hasWindow(select)
                    && block.admitsDistinct()
                    && Uses.onlyByValue(table, select)
                    && block.isUniqueOn(select.outputExpressions())) {
                return Optional.of(((Select) Trees.replace(select, table, table.withQuery(inner.withDistinct(false))))
                        .withDistinct(true));
            }
        }
        return Optional.empty();
    }
}
