package org.querymark.sandbox.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which digits of a number count. Whole numbers always compare exactly. */
final class Precision {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*+)(\\.\\d++)?(e[-+]?\\d{1,3})?");
    private static final int MAX_LENGTH = 2_000;
    private static final MathContext NINE_DIGITS = new MathContext(9, RoundingMode.HALF_EVEN);
    private static final MathContext SIX_DIGITS = new MathContext(6, RoundingMode.HALF_EVEN);

    /** What a double is sure to hold. */
    private static final MathContext FIFTEEN_DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);

    private final boolean single;
    private final @Nullable Integer places;

    /** See {@link ResultTable#singlePrecision()} and {@link CompareOptions#decimalPlaces()}. */
    Precision(boolean single, @Nullable Integer places) {
        this.single = single;
        this.places = places;
    }

    static boolean isNumber(String text) {
        return text.length() <= MAX_LENGTH && NUMBER.matcher(text).matches();
    }

    /** The number with just the digits that count. Any other text stays as it is. */
    String rounded(String text) {
        boolean digitsAlone = text.indexOf('.') < 0 && text.indexOf('e') < 0 && !text.equals("-0");
        if (digitsAlone || !isNumber(text)) {
            return text;
        }
        BigDecimal value = new BigDecimal(text).stripTrailingZeros();
        if (value.scale() > 0) {
            value = value.round(FIFTEEN_DIGITS);
            value = places == null ? value : value.setScale(places, RoundingMode.HALF_UP);
            value = value.round(single ? SIX_DIGITS : NINE_DIGITS).stripTrailingZeros();
        }
        return value.toPlainString();
    }

    /** Whether two numbers differ only in digits that do not count, though they may round apart, as 0.4999999999 and 0.5 do. */
    boolean areClose(double one, double other) {
        double size = Math.max(Math.abs(one), Math.abs(other));
        // A sum of reals that cancel is off by the error of its terms, however small it is itself.
        double tolerance = single ? Math.max(5e-6 * size, 1e-6) : 1e-9 * size;
        double byPlaces = places == null ? 0 : 0.05 / Math.pow(10, places);
        return (one != Math.rint(one) || other != Math.rint(other))
                && Math.abs(one - other) <= Math.max(tolerance, byPlaces);
    }
}
