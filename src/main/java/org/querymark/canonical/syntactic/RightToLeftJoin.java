package org.querymark.canonical.syntactic;

import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Node;
import org.querymark.query.OuterJoin;

/**
 * Turns a right join into a left join by exchanging its sides. Columns go by their sources, so none moves.
 *
 * <pre>{@code
 *     a RIGHT JOIN b ON p
 * =>  b LEFT JOIN a ON p
 * }</pre>
 */
final class RightToLeftJoin extends Rule<OuterJoin> {
    RightToLeftJoin() {
        super(OuterJoin.class, Tolerance.ANYTHING);
    }

    @Override
    protected Node apply(OuterJoin join, Scope scope) {
        return join.kind() == OuterJoin.Kind.RIGHT
                ? new OuterJoin(OuterJoin.Kind.LEFT, /* left= */ join.right(), /* right= */ join.left(), join.on())
                : join;
    }
}
