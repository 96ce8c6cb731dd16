package org.querymark.canonical.semantic.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.IsNull;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Operation;
import org.querymark.schema.SqlType;

/**
 * Works out what constants alone decide: exact arithmetic, comparisons, and the case of ASCII text.
 *
 * <pre>{@code
 *     x > 2 * 50 AND name = lower('Ann')
 * =>  x > 100 AND name = 'ann'
 * }</pre>
 */
public final class FoldConstants extends Rule<Expression> {
    public FoldConstants() {
        super(Expression.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(Expression expression, Scope scope) {
        if (expression instanceof Operation operation) {
            return folded(operation)
                    .map(value -> Types.keepingType(operation, value))
                    .orElse(operation);
        } else if (expression instanceof Comparison comparison) {
            return folded(comparison).<Expression>map(Literal::of).orElse(comparison);
        } else if (expression instanceof IsNull test && Constants.uncast(test.operand()) instanceof Literal constant) {
            return Literal.of(constant.equals(Literal.NULL) != test.negated());
        } else if (expression instanceof FunctionCall call && call.arguments().size() == 1) {
            return Constants.text(call.arguments().get(0))
                    .flatMap(text -> inCase(call.name(), text))
                    .map(text -> Types.settled(Literal.of(text)))
                    .orElse(call);
        }
        return expression;
    }

    /** What {@code lower} or {@code upper} makes of ASCII text. For other text it depends on the locale. */
    public static Optional<String> inCase(String function, String text) {
        if (!text.chars().allMatch(character -> character < 128)) {
            return Optional.empty();
        }
        return switch (function) {
            case "lower" -> Optional.of(text.toLowerCase(Locale.ROOT));
            case "upper" -> Optional.of(text.toUpperCase(Locale.ROOT));
            default -> Optional.empty();
        };
    }

    private static Optional<Expression> folded(Operation operation) {
        String operator = operation.operator();
        if (operator.equals("||")) {
            return Constants.text(operation.left())
                    .flatMap(left -> Constants.text(operation.right()).map(right -> Literal.of(left + right)));
        }
        BigDecimal left = Constants.number(operation.left()).orElse(null);
        BigDecimal right = Constants.number(operation.right()).orElse(null);
        if (left != null && right != null) {
            return folded(operator, left, right, operation.type().kind() == SqlType.Kind.INTEGER)
                    .map(Literal::of);
        }
        if (!Types.isExactNumber(operation.type()) || !List.of("+", "-", "*").contains(operator)) {
            return Optional.empty();
        }
        Literal neutral = Literal.of(operator.equals("*") ? 1 : 0);
        if (operation.right().equals(neutral)) {
            return Optional.of(operation.left());
        }
        return operation.left().equals(neutral) && !operator.equals("-")
                ? Optional.of(operation.right())
                : Optional.empty();
    }

    /** Only whole numbers are divided: how many decimals a quotient gets is PostgreSQL's to say. */
    private static Optional<BigDecimal> folded(String operator, BigDecimal left, BigDecimal right, boolean whole) {
        return switch (operator) {
            case "+" -> Optional.of(left.add(right));
            case "-" -> Optional.of(left.subtract(right));
            case "*" -> left.scale() < 0 || right.scale() < 0 ? Optional.empty() : Optional.of(left.multiply(right));
            case "/" ->
                whole && right.signum() != 0 ? Optional.of(left.divide(right, 0, RoundingMode.DOWN)) : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static Optional<Boolean> folded(Comparison comparison) {
        Optional<Integer> order = Constants.number(Constants.uncast(comparison.left()))
                .flatMap(left ->
                        Constants.number(Constants.uncast(comparison.right())).map(left::compareTo));
        boolean asksOnlyEquality = comparison.operator().flipped() == comparison.operator();
        if (order.isEmpty() && asksOnlyEquality) {
            order = Constants.text(comparison.left())
                    .flatMap(left -> Constants.text(comparison.right()).map(left::compareTo));
        }
        return order.map(sign -> switch (comparison.operator()) {
            case EQUAL, NOT_DISTINCT -> sign == 0;
            case NOT_EQUAL, DISTINCT -> sign != 0;
            case LESS -> sign < 0;
            case LESS_OR_EQUAL -> sign <= 0;
            case GREATER -> sign > 0;
            case GREATER_OR_EQUAL -> sign >= 0;
        });
    }
}
