package org.querymark.canonical.semantic.values;

import java.util.ArrayList;
import java.util.List;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Constants;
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
import org.querymark.query.Operation;
import org.querymark.schema.SqlType;

/**
 * Joins nested COALESCEs, drops the arguments that are NULL or never reached, fills in a CASE that lacks ELSE, and
 * takes a constant factor out of {@code coalesce(k * x, 0)}.
 *
 * <pre>{@code
 *     coalesce(a, coalesce(b, 0), c)
 * =>  coalesce(a, b, 0)
 * }</pre>
 */
public final class SimplifyCoalesce extends Rule<FunctionCall> {
    public SimplifyCoalesce() {
        super(FunctionCall.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(FunctionCall call, Scope scope) {
        if (!call.name().equals("coalesce")) {
            return call;
        }
        List<Expression> reached = new ArrayList<>();
        for (Expression argument : flat(call)) {
            if (!Constants.isNull(argument)
                    && !Sameness.among(reached, argument)
                    && !scope.facts().implies(new IsNull(argument, false))) {
                reached.add(argument);
                if (scope.facts().isNotNull(argument)) {
                    break;
                }
            }
        }
        if (reached.size() == 2
                && reached.get(0) instanceof Case choice
                && choice.otherwise() == null
                && choice.branches().stream().allMatch(branch -> givesValue(choice, branch, scope))) {
            return Types.alike(choice.type(), call.type())
                    ? Types.keepingType(call, new Case(choice.operand(), choice.branches(), reached.get(1)))
                    : call;
        }
        if (reached.size() == 2
                && reached.get(1).equals(Literal.of(0))
                && reached.get(0) instanceof Operation product
                && product.operator().equals("*")
                && product.type().kind() == SqlType.Kind.INTEGER) {
            boolean onLeft = product.left() instanceof Literal;
            Expression factor = onLeft ? product.left() : product.right();
            Expression filled =
                    new FunctionCall("coalesce", List.of(onLeft ? product.right() : product.left(), Literal.of(0)));
            return Constants.number(factor).isPresent()
                    ? Types.keepingType(call, new Operation("*", factor, filled))
                    : call;
        }
        if (reached.equals(call.arguments()) && reached.size() > 1) {
            return call;
        }
        return Types.keepingType(
                call,
                reached.size() > 1
                        ? new FunctionCall("coalesce", reached)
                        : reached.isEmpty() ? Literal.NULL : reached.get(0));
    }

    private static boolean givesValue(Case choice, Case.When branch, Scope scope) {
        return choice.operand() == null
                && scope.facts().assuming(() -> List.of(branch.test())).isNotNull(branch.result());
    }

    private static List<Expression> flat(FunctionCall call) {
        List<Expression> arguments = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            boolean nested = argument instanceof FunctionCall inner
                    && inner.name().equals("coalesce")
                    && Types.alike(inner.type(), call.type());
            arguments.addAll(nested ? ((FunctionCall) argument).arguments() : List.of(argument));
        }
        return arguments;
    }
}
