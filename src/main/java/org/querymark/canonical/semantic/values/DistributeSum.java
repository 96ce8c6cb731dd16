package org.querymark.canonical.semantic.values;

import java.util.List;
import java.util.Optional;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Aggregate;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Operation;
import org.querymark.query.Trees;

/**
 * Takes constant factors, additions and {@code coalesce(x, 0)} out of a sum, the first two only for exact numbers. An
 * addition's operands must never be NULL, and the COALESCE needs a group that has a row.
 *
 * <pre>{@code
 *     sum(2 * x + y)
 * =>  2 * sum(x) + sum(y)
 * }</pre>
 */
public final class DistributeSum extends Rule<Aggregate> {
    public DistributeSum() {
        super(Aggregate.class);
    }

    @Override
    protected Node apply(Aggregate sum, Scope scope) {
        if (!sum.name().equals("sum")
                || sum.distinct()
                || sum.filter() != null
                || !sum.type().isNumber()) {
            return sum;
        }
        Expression distributed = distributed(sum.arguments().get(0), scope).orElse(null);
        return distributed == null || !Types.alike(distributed.type(), sum.type()) ? sum : distributed;
    }

    private static Optional<Expression> distributed(Expression summed, Scope scope) {
        // Each new sum must still read a column of its own block, or SQL would give it to another.
        if (!Trees.freeColumns(summed).stream()
                .allMatch(column -> scope.blockIds().contains(column.source()))) {
            return Optional.empty();
        }
        if (summed instanceof FunctionCall call
                && call.name().equals("coalesce")
                && scope.facts().groupRows().isPresent()) {
            return call.arguments().size() == 2 && call.arguments().get(1).equals(Literal.of(0))
                    ? Optional.of(new FunctionCall(
                            "coalesce", List.of(sumOf(call.arguments().get(0)), Literal.of(0))))
                    : Optional.empty();
        }
        if (!(summed instanceof Operation operation)
                || !Types.isExactNumber(operation.left().type())
                || !Types.isExactNumber(operation.right().type())) {
            return Optional.empty();
        }
        Expression left = operation.left();
        Expression right = operation.right();
        if (operation.operator().equals("*") && (left instanceof Literal || right instanceof Literal)) {
            return Optional.of(
                    left instanceof Literal
                            ? new Operation("*", left, sumOf(right))
                            : new Operation("*", right, sumOf(left)));
        }
        boolean adds = operation.operator().equals("+") || operation.operator().equals("-");
        return adds && scope.rowFacts().isNotNull(operation)
                ? Optional.of(new Operation(operation.operator(), sumOf(left), sumOf(right)))
                : Optional.empty();
    }

    private static Aggregate sumOf(Expression summed) {
        return new Aggregate("sum", false, List.of(summed));
    }
}
