package org.querymark.canonical.semantic.joins;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Joins.LeftJoin;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.IsNull;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Reads a left join that keeps only the rows without a match as NOT EXISTS. The tested column must never be NULL in a
 * row that matches.
 *
 * <pre>{@code
 *     FROM a LEFT JOIN b ON b.x = a.x WHERE b.x IS NULL
 * =>  FROM a WHERE NOT EXISTS (SELECT 1 FROM b WHERE b.x = a.x)
 * }</pre>
 */
public final class AntiJoinAsNotExists extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Joins joins = block.joins();
        for (int i = 0; i < joins.optional().size(); i++) {
            LeftJoin join = joins.optional().get(i);
            Facts matched = Facts.none(scope.workspace()).with(List.of(join.relation()), join.on());
            Predicate<Expression> unmatched = condition -> condition instanceof IsNull test
                    && !test.negated()
                    && test.operand() instanceof ColumnRef column
                    && join.ids().contains(column.source())
                    && matched.isNotNull(column);
            if (joins.conditions().stream().anyMatch(unmatched)) {
                Joins rest = new Joins(
                        joins.required(),
                        Lists.without(joins.optional(), i),
                        Lists.filter(joins.conditions(), unmatched.negate()));
                Select blanked = new Substitution(
                                column -> join.ids().contains(column.source()) ? Constants.nullLike(column) : column)
                        .in(rest.into(Grouping.completed(block.select())));
                if (!Reads.any(blanked, join.ids())) {
                    return Optional.of(Selects.filtered(
                            blanked,
                            List.of(Conditions.negation(Conditions.exists(List.of(join.relation()), join.on())))));
                }
            }
        }
        return Optional.empty();
    }
}
