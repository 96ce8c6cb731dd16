package org.querymark.canonical.semantic.conditions;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.facts.Steps;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Comparison;
import org.querymark.query.Comparison.Operator;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Operation;

/**
 * Moves added constants to one side of a comparison of exact numbers. Between whole numbers, {@code a + 1 <= b} and
 * {@code a <= b - 1} both become {@code a < b}.
 *
 * <pre>{@code
 *     x + 10 > 15
 * =>  x > 5
 * }</pre>
 */
public final class IsolateOperand extends Rule<Comparison> {
    /** {@code base + offset}; a constant has no base. */
    private record Shifted(@Nullable Expression base, BigDecimal offset) {}

    public IsolateOperand() {
        super(Comparison.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(Comparison comparison, Scope scope) {
        boolean hasOperation = comparison.left() instanceof Operation || comparison.right() instanceof Operation;
        if (!hasOperation
                || !Types.isExactNumber(comparison.left().type())
                || !Types.isExactNumber(comparison.right().type())) {
            return comparison;
        }
        Shifted left = shifted(comparison.left());
        Shifted right = shifted(comparison.right());
        BigDecimal gap = right.offset().subtract(left.offset()).stripTrailingZeros();
        Operator operator = comparison.operator();
        if (left.base() == null) {
            return right.base() == null ? comparison : new Comparison(operator, Literal.of(gap.negate()), right.base());
        } else if (right.base() == null) {
            return new Comparison(operator, left.base(), Literal.of(gap));
        }
        if (Steps.isWhole(left.base()) && Steps.isWhole(right.base()) && gap.scale() <= 0) {
            if (operator == Operator.LESS && gap.signum() > 0) {
                return apart(Operator.LESS_OR_EQUAL, left.base(), right.base(), gap.subtract(BigDecimal.ONE));
            } else if (operator == Operator.LESS_OR_EQUAL && gap.signum() < 0) {
                return apart(Operator.LESS, left.base(), right.base(), gap.add(BigDecimal.ONE));
            }
        }
        return apart(operator, left.base(), right.base(), gap);
    }

    /** {@code left operator right + gap}, with the gap added on the side where it is positive. */
    private static Comparison apart(Operator operator, Expression left, Expression right, BigDecimal gap) {
        Literal distance = Literal.of(gap.abs());
        return new Comparison(
                operator,
                gap.signum() < 0 ? new Operation("+", left, distance) : left,
                gap.signum() > 0 ? new Operation("+", right, distance) : right);
    }

    private static Shifted shifted(Expression expression) {
        Optional<BigDecimal> constant = Constants.number(expression);
        if (constant.isPresent()) {
            return new Shifted(null, constant.get());
        }
        if (expression instanceof Operation sum
                && Types.isExactNumber(sum.left().type())
                && Types.isExactNumber(sum.right().type())) {
            boolean adds = sum.operator().equals("+");
            Optional<BigDecimal> last = Constants.number(sum.right());
            Optional<BigDecimal> first = Constants.number(sum.left());
            if (last.isPresent() && (adds || sum.operator().equals("-"))) {
                return shiftedBy(sum.left(), adds ? last.get() : last.get().negate());
            } else if (first.isPresent() && adds) {
                return shiftedBy(sum.right(), first.get());
            }
        }
        return new Shifted(expression, BigDecimal.ZERO);
    }

    private static Shifted shiftedBy(Expression expression, BigDecimal offset) {
        Shifted inner = shifted(expression);
        return new Shifted(inner.base(), inner.offset().add(offset));
    }
}
