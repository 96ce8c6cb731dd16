package org.querymark.canonical.semantic.joins;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.facts.Matches;
import org.querymark.canonical.facts.Matches.Parent;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.ColumnRef;
import org.querymark.query.IsNull;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.support.Lists;

/**
 * Drops a table that is joined only as the parent of a whole foreign key, and of which only that key is read. If the
 * foreign key may be NULL, IS NOT NULL takes the join's place. A join towards the child is never redundant.
 *
 * <pre>{@code
 *     SELECT c.title FROM course c, teacher t WHERE t.id = c.teacher
 * =>  SELECT c.title FROM course c WHERE c.teacher IS NOT NULL
 * }</pre>
 */
public final class RemoveParentJoin extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Facts facts = block.facts();
        for (Source source : block.joins().requiredSources()) {
            Joins rest = block.joins().without(Set.of(source.id()));
            if (!(source instanceof TableScan scan) || !rest.isComplete()) {
                continue;
            }
            for (Parent parent : Matches.parentsOfRows(facts, scan)) {
                Map<ColumnRef, ColumnRef> key = parent.keyOf(scan);
                if (key.entrySet().stream().allMatch(pair -> facts.areSame(pair.getKey(), pair.getValue()))) {
                    Select without = Substitution.ofColumns(key).in(rest.into(Grouping.completed(block.select())));
                    if (!Reads.any(without, Set.of(scan.id())) && Grouping.isLegal(without)) {
                        return Optional.of(Selects.filtered(
                                without, Lists.map(parent.needed(), column -> new IsNull(column, true))));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
