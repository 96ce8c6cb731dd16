package org.querymark.course;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks what people type. Each refusal names the field. */
public final class Input {
    public static final int LINE = 200;
    public static final int PROSE = 20_000;

    private Input() {}

    /** The text without the space around it; it must not be empty. */
    public static String required(String field, String text, int limit) {
        String stripped = optional(field, text, limit);
        if (stripped.isEmpty()) {
            throw RefusedException.invalid(field + " must not be empty.");
        }
        return stripped;
    }

    /** The text without the space around it. */
    public static String optional(String field, String text, int limit) {
        return verbatim(field, text, limit).strip();
    }

    public static String verbatim(String field, String text, int limit) {
        if (text.length() > limit) {
            throw RefusedException.invalid(String.format(
                    Locale.ROOT, "%s has %,d characters; the limit is %,d.", field, text.length(), limit));
        }
        if (text.indexOf('\0') >= 0) {
            throw RefusedException.invalid(field + " holds a NUL character, which cannot be stored.");
        }
        return text;
    }

    /** The number, which must lie between 0 and {@code most} and have at most two decimal places. */
    public static BigDecimal amount(String field, BigDecimal number, BigDecimal most) {
        if (number.signum() < 0 || number.compareTo(most) > 0) {
            throw RefusedException.invalid(field + " must be between 0 and "
                    + most.stripTrailingZeros().toPlainString() + ".");
        }
        if (number.stripTrailingZeros().scale() > 2) {
            throw RefusedException.invalid(field + " can have at most two decimal places.");
        }
        return number.setScale(2, RoundingMode.UNNECESSARY);
    }

    /** Checks a share of the marks, where one is given. */
    public static void share(String field, @Nullable BigDecimal share) {
        if (share != null && (share.signum() < 0 || share.compareTo(BigDecimal.ONE) > 0)) {
            throw RefusedException.invalid(field + " must be between 0% and 100%.");
        }
    }

    /** Makes one of the engine's values. What its own checks object to is refused, in their words. */
    public static <T> T checked(Supplier<T> value) {
        try {
            return value.get();
        } catch (IllegalArgumentException unusable) {
            throw new RefusedException(
                    RefusedException.Reason.INVALID, String.valueOf(unusable.getMessage()), unusable);
        }
    }

    public static ZoneId zone(String name) {
        try {
            return ZoneId.of(name.strip());
        } catch (DateTimeException e) {
            throw RefusedException.invalid("There is no time zone named \"" + name + "\". Europe/Paris is an example.");
        }
    }
}
