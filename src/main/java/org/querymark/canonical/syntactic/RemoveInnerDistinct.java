package org.querymark.canonical.syntactic;

import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Node;
import org.querymark.query.Select;

/**
 * Drops DISTINCT where duplicates do not count: under IN, ALL or EXISTS, in a branch of UNION, or below another
 * DISTINCT. It stays below its own LIMIT, and below an aggregate or a window that would see the duplicates.
 *
 * <pre>{@code
 *     x IN (SELECT DISTINCT y FROM t)
 * =>  x IN (SELECT y FROM t)
 * }</pre>
 */
final class RemoveInnerDistinct extends Rule<Select> {
    RemoveInnerDistinct() {
        super(Select.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(Select select, Scope scope) {
        return select.distinct() && !scope.duplicatesCount() && select.limit() == null
                ? select.withDistinct(false)
                : select;
    }
}
