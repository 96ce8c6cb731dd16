package org.querymark.canonical.semantic.unfolding;

import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Failures;
import org.querymark.canonical.facts.Matches;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;

/**
 * Reads a scalar subquery in the select list as a join, if keys and a foreign key give it exactly one row.
 *
 * <pre>{@code
 *     SELECT (SELECT title FROM school WHERE code = t.school) FROM teacher t
 * =>  SELECT title FROM teacher t, school WHERE code = t.school
 * }</pre>
 */
public final class LookupAsJoin extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        if (select.grouped() || !select.distinctOn().isEmpty()) {
            return Optional.empty();
        }
        for (ScalarSubquery scalar : Selects.find(select, ScalarSubquery.class)) {
            if (scalar.query() instanceof Select lookup
                    && Selects.isPlain(lookup)
                    && lookup.from().size() == 1
                    && lookup.from().get(0) instanceof TableScan parent
                    && !Failures.anyIn(lookup.children(), scope.workspace())
                    && Matches.atMostOne(parent, lookup.where(), scope.workspace())
                    && Matches.atLeastOne(parent, lookup.where(), block.facts())) {
                Select reading = (Select) Trees.replace(
                        select, scalar, Types.settled(lookup.outputs().get(0).expression()));
                return Optional.of(block.joins().and(Joins.of(lookup)).into(reading));
            }
        }
        return Optional.empty();
    }
}
