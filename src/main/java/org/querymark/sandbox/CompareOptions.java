package org.querymark.sandbox;

import org.jspecify.annotations.Nullable;

/**
 * What counts as the same result for a question.
 *
 * @param columnOrderCounts whether the columns must come in the model answer's order
 * @param ignoresRepeats whether a row may come more or less often than in the model answer's result
 * @param decimalPlaces numbers are rounded to so many places before they are compared; null if they are not rounded
 * @param ignoresRowOrder whether any order of rows is right, even if the model answer sorts
 */
public record CompareOptions(
        boolean columnOrderCounts,
        boolean ignoresRepeats,
        @Nullable Integer decimalPlaces,
        boolean ignoresRowOrder) {
    public static final int MAX_DECIMAL_PLACES = 9;
    public static final CompareOptions DEFAULT = of(false);

    public CompareOptions {
        if (decimalPlaces != null && (decimalPlaces < 0 || decimalPlaces > MAX_DECIMAL_PLACES)) {
            throw new IllegalArgumentException("The number of decimal places must be from 0 to " + MAX_DECIMAL_PLACES
                    + ", not " + decimalPlaces + ".");
        }
    }

    /** Options that ignore nothing but, perhaps, the order of columns. */
    public static CompareOptions of(boolean columnOrderCounts) {
        return new CompareOptions(columnOrderCounts, false, null, false);
    }

    public CompareOptions withIgnoresRepeats(boolean ignores) {
        return new CompareOptions(columnOrderCounts, ignores, decimalPlaces, ignoresRowOrder);
    }

    public CompareOptions withDecimalPlaces(@Nullable Integer places) {
        return new CompareOptions(columnOrderCounts, ignoresRepeats, places, ignoresRowOrder);
    }

    public CompareOptions withIgnoresRowOrder(boolean ignores) {
        return new CompareOptions(columnOrderCounts, ignoresRepeats, decimalPlaces, ignores);
    }
}
