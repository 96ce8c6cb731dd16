package org.querymark.dataset.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Set;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.SimulationStop;

/** Simulates the arithmetic operators, on numbers and on dates. */
public final class Arithmetic {
    static final Set<String> OPERATORS = Set.of("+", "-", "*", "/", "%", "^");

    static final int MAX_DIGITS = 60;

    private Arithmetic() {}

    /** {@code whole} says that the result has an integer type: a quotient is cut, and dates differ by days. */
    public static Datum apply(String operator, Datum left, Datum right, boolean whole) {
        if (left.isNull() || right.isNull()) {
            return Datum.NULL;
        }
        if (left instanceof Datum.Decimal && right instanceof Datum.Decimal) {
            BigDecimal result = ofNumbers(operator, left.number(), right.number(), whole);
            if (result.precision() > MAX_DIGITS || Math.abs(result.scale()) > MAX_DIGITS) {
                throw SimulationStop.tooLong();
            }
            return new Datum.Decimal(result);
        }
        boolean commutes = operator.equals("+") || operator.equals("*");
        if (commutes && (left instanceof Datum.Decimal || right instanceof Datum.Moment)) {
            return ofTimes(operator, right, left, whole);
        }
        return ofTimes(operator, left, right, whole);
    }

    private static BigDecimal ofNumbers(String operator, BigDecimal left, BigDecimal right, boolean whole) {
        if (right.signum() == 0 && (operator.equals("/") || operator.equals("%"))) {
            throw SimulationStop.error();
        }
        return switch (operator) {
            case "+" -> left.add(right);
            case "-" -> left.subtract(right);
            case "*" -> left.multiply(right);
            case "/" -> whole ? left.divide(right, 0, RoundingMode.DOWN) : left.divide(right, MathContext.DECIMAL64);
            case "%" -> left.remainder(right);
            default -> finite(Math.pow(left.doubleValue(), right.doubleValue()));
        };
    }

    static BigDecimal finite(double number) {
        if (!Double.isFinite(number)) {
            throw SimulationStop.error();
        }
        return BigDecimal.valueOf(number);
    }

    private static Datum ofTimes(String operator, Datum left, Datum right, boolean whole) {
        if (left instanceof Datum.Period period && right instanceof Datum.Decimal && period.months() == 0) {
            return new Datum.Period(
                    0,
                    ofNumbers(operator, BigDecimal.valueOf(period.seconds()), right.number(), false)
                            .longValue());
        }
        if (!operator.equals("+") && !operator.equals("-")) {
            throw SimulationStop.unsupported();
        }
        int sign = operator.equals("+") ? 1 : -1;
        if (left instanceof Datum.Period first && right instanceof Datum.Period second) {
            return new Datum.Period(first.months() + sign * second.months(), first.seconds() + sign * second.seconds());
        }
        if (!(left instanceof Datum.Moment moment)) {
            throw SimulationStop.unsupported();
        }
        if (right instanceof Datum.Period period) {
            return new Datum.Moment(
                    moment.value().plusMonths(sign * period.months()).plusSeconds(sign * period.seconds()));
        }
        if (Conversions.like(left, right) instanceof Datum.Moment earlier) {
            Duration between = Duration.between(earlier.value(), moment.value());
            return whole ? Datum.of(between.toDays()) : new Datum.Period(0, between.toSeconds());
        }
        return new Datum.Moment(moment.value().plusDays(sign * right.number().longValue()));
    }
}
