package org.querymark.canonical.semantic.subqueries;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Matches;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.DerivedTable;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * Moves tables from an EXISTS into the join around it: all of them where repeated rows do not matter, and elsewhere
 * each that a key limits to one row.
 *
 * <pre>{@code
 *     SELECT DISTINCT a.x FROM a WHERE EXISTS (SELECT 1 FROM b WHERE p)
 * =>  SELECT DISTINCT a.x FROM a, b WHERE p
 * }</pre>
 */
public final class UnnestExists extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Joins joins = block.joins();
        for (int i = 0; i < joins.conditions().size(); i++) {
            if (joins.conditions().get(i) instanceof Exists exists
                    && !exists.negated()
                    && exists.query() instanceof Select inner
                    && isMovable(inner, block)) {
                Joins around = joins.withConditions(Lists.without(joins.conditions(), i));
                Optional<Joins> moved = scope.ignoresRepeatedRows(block.select())
                        ? Optional.of(Joins.of(inner))
                        : withOneMovedOut(Joins.of(inner), scope);
                if (moved.isPresent()) {
                    return Optional.of(around.and(moved.get()).into(block.select()));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isMovable(Select inner, Block block) {
        // A UNION is better spelt as one EXISTS for each branch.
        return Selects.isPlain(inner)
                && !Joins.isLateral(inner.from())
                && !Reads.any(Trees.sources(inner.from()), block.ids())
                && !(inner.from().size() == 1
                        && inner.from().get(0) instanceof DerivedTable table
                        && ExistsOverUnion.isPlainUnion(table.query()));
    }

    private static Optional<Joins> withOneMovedOut(Joins inner, Scope scope) {
        for (Source source : inner.requiredSources()) {
            Joins rest = inner.without(Set.of(source.id()));
            Set<Integer> others = Reads.ids(rest.from());
            List<Expression> own = Lists.filter(inner.conditions(), condition -> !Reads.any(condition, others));
            if (rest.isComplete()
                    && !DistinctTableAsExists.isDeduplicated(source)
                    && Matches.atMostOne(source, own, scope.workspace())) {
                Exists remaining = Conditions.exists(
                        rest.from(), Lists.filter(inner.conditions(), condition -> Reads.any(condition, others)));
                return Optional.of(new Joins(List.of(source), List.of(), Lists.plus(own, remaining)));
            }
        }
        return Optional.empty();
    }
}
