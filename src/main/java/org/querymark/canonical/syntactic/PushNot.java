package org.querymark.canonical.syntactic;

import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Node;
import org.querymark.query.Not;

/** Takes NOT into the condition below it: {@code NOT a > b} is {@code a <= b}, and both are NULL for the same rows. */
final class PushNot extends Rule<Not> {
    PushNot() {
        super(Not.class, Tolerance.ANYTHING);
    }

    @Override
    protected Node apply(Not not, Scope scope) {
        return Conditions.negation(not.operand());
    }
}
