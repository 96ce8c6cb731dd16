package org.querymark.canonical.semantic.clauses;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Failures;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Expression;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.support.Lists;

/**
 * Drops OFFSET 0, a LIMIT that cuts nothing, and WITH TIES where no two rows can tie.
 *
 * <pre>{@code
 *     FROM student WHERE id = 1 LIMIT 1 OFFSET 0
 * =>  FROM student WHERE id = 1
 * }</pre>
 */
public final class SimplifyLimit extends BlockRule {
    public SimplifyLimit() {
        super(Tolerance.FAILURES);
    }

    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        Limit limit = select.limit();
        // Even OFFSET 0 keeps the conditions around a subquery from shielding what can fail in it.
        if (limit == null || (!scope.isRoot() && Failures.anyIn(select.children(), scope.workspace()))) {
            return Optional.empty();
        }
        Expression offset = isNothing(limit.offset()) || Literal.of(0).equals(limit.offset()) ? null : limit.offset();
        Expression count = isNothing(limit.count()) ? null : limit.count();
        boolean keepsOne = count != null
                && Constants.number(count)
                        .filter(number -> number.compareTo(BigDecimal.ONE) >= 0)
                        .isPresent();
        if (offset == null && (count == null || (keepsOne && block.isUniqueOn(List.of())))) {
            return Optional.of(select.withLimit(null));
        }
        boolean withTies = limit.withTies() && !block.isUniqueOn(Lists.map(select.orderBy(), SortKey::expression));
        return Optional.of(select.withLimit(new Limit(count, offset, withTies)));
    }

    private static boolean isNothing(@Nullable Expression bound) {
        return bound == null || Constants.isNull(bound);
    }
}
