package org.querymark.canonical.semantic.values;

import java.util.List;
import java.util.Objects;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Case;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.IsNull;
import org.querymark.query.Literal;
import org.querymark.query.Node;

/**
 * Reads a CASE that only replaces a NULL as COALESCE.
 *
 * <pre>{@code
 *     CASE WHEN a IS NULL THEN b ELSE a END
 * =>  coalesce(a, b)
 * }</pre>
 */
public final class CaseAsCoalesce extends Rule<Case> {
    public CaseAsCoalesce() {
        super(Case.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(Case choice, Scope scope) {
        if (choice.operand() != null
                || choice.branches().size() != 1
                || !(choice.branches().get(0).test() instanceof IsNull test)) {
            return choice;
        }
        Expression result = choice.branches().get(0).result();
        Expression otherwise = Objects.requireNonNullElse(choice.otherwise(), Literal.NULL);
        return Sameness.holds(test.operand(), test.negated() ? result : otherwise)
                ? Types.keepingType(
                        choice,
                        new FunctionCall("coalesce", List.of(test.operand(), test.negated() ? otherwise : result)))
                : choice;
    }
}
