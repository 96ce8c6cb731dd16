package org.querymark.canonical.semantic;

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

/** Reads {@code LEFT JOIN t ... WHERE t.c IS NULL} as NOT EXISTS, if {@code c} is never NULL in a row that matches. */
final class AntiJoinAsNotExists extends BlockRule {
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
