package org.querymark.canonical.semantic.values;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Cast;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.schema.SqlType;
import org.querymark.schema.SqlType.Kind;

/**
 * Spells a compared constant in one way. Floating-point numbers are left alone, since a quoted constant is rounded to
 * meet them.
 *
 * <pre>{@code
 *     year = '2009' AND hired < DATE '2020-1-5'
 * =>  year = 2009 AND hired < '2020-01-05'
 * }</pre>
 */
public final class TypeConstants extends Rule<Comparison> {
    private static final Pattern NUMBER = Pattern.compile(" *[-+]?\\d{1,30}(\\.\\d{1,30})? *");
    private static final Pattern DAY = Pattern.compile("(\\d{4})([-/])(\\d\\d?)\\2(\\d\\d?)(?: 00:00(?::00)?)?");

    public TypeConstants() {
        super(Comparison.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(Comparison comparison, Scope scope) {
        Expression right = spelt(comparison.right(), comparison.left().type());
        return new Comparison(comparison.operator(), spelt(comparison.left(), right.type()), right);
    }

    private static Expression spelt(Expression operand, SqlType other) {
        if (!(Constants.uncast(operand) instanceof Literal constant) || !takesType(operand, constant, other)) {
            return operand;
        }
        if (Types.isExactNumber(other)) {
            return number(constant, operand instanceof Cast ? operand.type() : other)
                    .<Expression>map(number -> Literal.of(number.stripTrailingZeros()))
                    .orElse(operand);
        }
        if (constant.kind() != Literal.Kind.STRING) {
            return operand;
        }
        if (other.kind() == Kind.DATE || other.kind() == Kind.TIMESTAMP) {
            Matcher day = DAY.matcher(constant.text());
            if (day.matches()) {
                String text = day.group(1) + "-" + twoDigits(day.group(3)) + "-" + twoDigits(day.group(4));
                return Literal.of(other.kind() == Kind.DATE ? text : text + " 00:00:00");
            }
            return operand instanceof Literal || Types.alike(operand.type(), other) ? constant : operand;
        }
        return other.kind() == Kind.CHAR ? Literal.of(constant.text().replaceFirst(" +\\z", "")) : constant;
    }

    /** Whether the bare constant would be compared just as the operand is. */
    private static boolean takesType(Expression operand, Literal constant, SqlType other) {
        boolean midnight = operand.type().kind() == Kind.DATE && other.kind() == Kind.TIMESTAMP;
        return constant.kind() != Literal.Kind.NULL
                && Types.isKnown(other)
                && (Types.isUntyped(operand) || midnight || Types.compareExactly(operand.type(), other));
    }

    private static Optional<BigDecimal> number(Literal constant, SqlType type) {
        if (constant.kind() != Literal.Kind.STRING) {
            return Constants.number(constant);
        }
        boolean readable = NUMBER.matcher(constant.text()).matches()
                && (type.kind() == Kind.NUMERIC || !constant.text().contains("."));
        return readable ? Optional.of(new BigDecimal(constant.text().strip())) : Optional.empty();
    }

    private static String twoDigits(String number) {
        return number.length() == 1 ? "0" + number : number;
    }
}
