package org.querymark.canonical.syntactic;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Exists;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.OutputColumn;
import org.querymark.query.Select;

/**
 * Drops what cannot bear on whether a subquery has a row: its select list, DISTINCT, ORDER BY and a positive LIMIT.
 *
 * <pre>{@code
 *     EXISTS (SELECT DISTINCT name FROM student LIMIT 1)
 * =>  EXISTS (SELECT 1 FROM student)
 * }</pre>
 */
final class TrimExists extends Rule<Exists> {
    TrimExists() {
        super(Exists.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(Exists exists, Scope scope) {
        if (!(exists.query() instanceof Select select)
                || !keepsFirstRow(select.limit())
                || !Selects.find(select, OutputColumn.class).isEmpty()) {
            return exists;
        }
        Select trimmed = new Select(
                false,
                List.of(),
                Selects.ANY_ROW,
                select.from(),
                select.where(),
                select.grouped(),
                select.groupBy(),
                select.having(),
                List.of(),
                null);
        return new Exists(trimmed, exists.negated());
    }

    private static boolean keepsFirstRow(@Nullable Limit limit) {
        return limit == null
                || (limit.offset() == null
                        && limit.count() instanceof Literal count
                        && count.kind() == Literal.Kind.NUMBER
                        && count.number().compareTo(BigDecimal.ONE) >= 0);
    }
}
