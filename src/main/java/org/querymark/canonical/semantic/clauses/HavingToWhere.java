package org.querymark.canonical.semantic.clauses;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Failures;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Expression;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Moves a condition without an aggregate from HAVING to WHERE. Without GROUP BY it stays: there is a group even of no
 * rows.
 *
 * <pre>{@code
 *     FROM t GROUP BY x HAVING x > 1
 * =>  FROM t WHERE x > 1 GROUP BY x
 * }</pre>
 */
public final class HavingToWhere extends BlockRule {
    public HavingToWhere() {
        super(Tolerance.FAILURES);
    }

    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        if (select.having().isEmpty() || !Grouping.hasPlainKeys(select)) {
            return Optional.empty();
        }
        Predicate<Expression> moves = condition -> Reads.onlyItsRow(condition)
                && Grouping.treatsGroupAlike(condition, select)
                && !Failures.anyIn(List.of(condition), scope.workspace())
                // PostgreSQL leaves a subquery in HAVING, so the aggregates meet the rows of the groups that it drops.
                && !(Reads.hasSubquery(condition) && Failures.count(select, scope.workspace()) > 0);
        return Optional.of(Selects.filtered(select, Lists.filter(select.having(), moves))
                .withHaving(Lists.filter(select.having(), moves.negate())));
    }
}
