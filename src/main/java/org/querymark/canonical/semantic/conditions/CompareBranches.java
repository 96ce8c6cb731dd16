package org.querymark.canonical.semantic.conditions;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.And;
import org.querymark.query.Case;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.IsNull;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.support.Lists;

/**
 * Where NULL counts as false, takes a comparison with a constant, or a NULL test, into the branches of CASE or
 * COALESCE.
 *
 * <pre>{@code
 *     WHERE coalesce(x, 0) < 5
 * =>  WHERE (x IS NULL AND 0 < 5) OR (x IS NOT NULL AND x < 5)
 * }</pre>
 */
public final class CompareBranches extends Rule<Expression> {
    public CompareBranches() {
        super(Expression.class);
    }

    @Override
    protected Node apply(Expression test, Scope scope) {
        if (!scope.nullCountsAsFalse()) {
            return test;
        } else if (test instanceof IsNull isNull) {
            return distributed(isNull.operand(), value -> new IsNull(value, isNull.negated()), scope)
                    .orElse(test);
        } else if (test instanceof Comparison written) {
            Comparison comparison = written.left() instanceof Literal ? written.flipped() : written;
            return comparison.right() instanceof Literal constant
                    ? distributed(
                                    comparison.left(),
                                    value -> new Comparison(comparison.operator(), value, constant),
                                    scope)
                            .orElse(test)
                    : test;
        }
        return distributed(test, UnaryOperator.identity(), scope).orElse(test);
    }

    private static Optional<Expression> distributed(Expression value, UnaryOperator<Expression> test, Scope scope) {
        Case choice = asCase(value, scope).orElse(null);
        if (choice == null) {
            return Optional.empty();
        }
        List<Expression> results = Lists.plus(
                Lists.map(choice.branches(), Case.When::result),
                Objects.requireNonNullElse(choice.otherwise(), Literal.NULL));
        List<Expression> typed = Lists.map(results, result -> Types.keepingType(value, result));
        if (typed.contains(value)) {
            return Optional.empty();
        }
        Expression rest = test.apply(typed.get(typed.size() - 1));
        for (int i = choice.branches().size() - 1; i >= 0; i--) {
            Expression taken = choice.branches().get(i).test();
            Expression skipped = Conditions.notTrue(Substitution.fresh(taken, scope.ids()), scope.ids());
            rest = new Or(List.of(new And(List.of(taken, test.apply(typed.get(i)))), new And(List.of(skipped, rest))));
        }
        return Optional.of(rest);
    }

    private static Optional<Case> asCase(Expression value, Scope scope) {
        if (value instanceof FunctionCall call
                && call.name().equals("coalesce")
                && call.arguments().size() == 2) {
            Expression first = call.arguments().get(0);
            Case.When missing = new Case.When(
                    new IsNull(Substitution.fresh(first, scope.ids()), false),
                    call.arguments().get(1));
            return Optional.of(new Case(null, List.of(missing), first));
        }
        return value instanceof Case choice && choice.operand() == null ? Optional.of(choice) : Optional.empty();
    }
}
