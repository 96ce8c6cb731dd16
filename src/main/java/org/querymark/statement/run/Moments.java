package org.querymark.statement.run;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the timestamps and times of day that a database prints. */
public final class Moments {
    private static final Pattern MOMENT =
            Pattern.compile("(?:(\\d{4}-\\d\\d-\\d\\d)[ T])?(\\d\\d:\\d\\d:\\d\\d(?:\\.\\d{1,9})?)(?:\\+00)?");

    private Moments() {}

    /** Nothing for any other value. All times of day fall on one date. */
    public static Optional<LocalDateTime> of(String value) {
        Matcher parts = MOMENT.matcher(value);
        try {
            return parts.matches()
                    ? Optional.of(LocalDateTime.parse(
                            Objects.requireNonNullElse(parts.group(1), "2000-01-01") + "T" + parts.group(2)))
                    : Optional.empty();
        } catch (DateTimeException none) {
            return Optional.empty();
        }
    }
}
