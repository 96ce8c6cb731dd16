package org.querymark.canonical.syntactic;

import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Node;
import org.querymark.query.Not;

/**
 * Takes NOT into the condition below it. Both are NULL for the same rows.
 *
 * <pre>{@code
 *     NOT (a < b AND c IS NULL)
 * =>  b <= a OR c IS NOT NULL
 * }</pre>
 */
final class PushNot extends Rule<Not> {
    PushNot() {
        super(Not.class, Tolerance.ANYTHING);
    }

    @Override
    protected Node apply(Not not, Scope scope) {
        return Conditions.negation(not.operand());
    }
}
