package org.querymark.canonical.semantic.conditions;

import java.util.List;
import java.util.Optional;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.And;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.IsNull;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Takes IS NULL down to the operands that decide it: any of a strict operation's, all of a COALESCE's.
 *
 * <pre>{@code
 *     a + b IS NULL
 * =>  a IS NULL OR b IS NULL
 * }</pre>
 */
public final class SplitNullTest extends Rule<IsNull> {
    public SplitNullTest() {
        super(IsNull.class);
    }

    @Override
    protected Node apply(IsNull test, Scope scope) {
        Expression split = whereNull(test.operand()).orElse(null);
        return split == null ? test : test.negated() ? Conditions.negation(split) : split;
    }

    private static Optional<Expression> whereNull(Expression value) {
        if (value instanceof FunctionCall call && call.name().equals("coalesce")) {
            return Optional.of(And.of(tests(call.arguments())));
        }
        if (value instanceof ScalarSubquery scalar && scalar.query() instanceof Select select) {
            return Selects.soleAggregate(select)
                    .filter(aggregate -> Aggregates.isNullOnNothing(aggregate)
                            && Aggregates.skipsNulls(aggregate)
                            && aggregate.filter() == null)
                    .map(aggregate -> Conditions.negation(Conditions.exists(
                            select.from(),
                            Lists.plus(
                                    select.where(),
                                    new IsNull(aggregate.arguments().get(0), true)))));
        }
        List<Expression> operands = Conditions.strictOperands(value);
        return operands.isEmpty() || operands.stream().anyMatch(Conditions::mayBeRow)
                ? Optional.empty()
                : Optional.of(Or.of(tests(operands)));
    }

    private static List<Expression> tests(List<Expression> values) {
        return Lists.map(values, value -> new IsNull(value, false));
    }
}
