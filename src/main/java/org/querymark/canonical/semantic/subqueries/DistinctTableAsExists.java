package org.querymark.canonical.semantic.subqueries;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Matches;
import org.querymark.canonical.facts.Semijoins;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.DerivedTable;
import org.querymark.query.Select;
import org.querymark.query.Source;

/**
 * Reads a join with a DISTINCT subquery or a UNION as EXISTS, if the other tables fix all its columns.
 *
 * <pre>{@code
 *     FROM a, (SELECT DISTINCT x FROM b) d WHERE d.x = a.x
 * =>  FROM a WHERE EXISTS (SELECT 1 FROM (SELECT DISTINCT x FROM b) d WHERE d.x = a.x)
 * }</pre>
 */
public final class DistinctTableAsExists extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Joins joins = block.joins();
        for (Source source : joins.required().size() < 2 ? List.<Source>of() : joins.requiredSources()) {
            if (isDeduplicated(source) && Matches.atMostOne(source, joins.conditions(), scope.workspace())) {
                Set<Integer> id = Set.of(source.id());
                Optional<Select> moved = Semijoins.of(block, id).filter(Grouping::isLegal);
                if (moved.isPresent()) {
                    return moved;
                }
            }
        }
        return Optional.empty();
    }

    static boolean isDeduplicated(Source source) {
        return source instanceof DerivedTable table
                && ((table.query() instanceof Select select && select.distinct() && select.limit() == null)
                        || ExistsOverUnion.isPlainUnion(table.query()));
    }
}
