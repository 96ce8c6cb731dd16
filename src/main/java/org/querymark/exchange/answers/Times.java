package org.querymark.exchange.answers;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads when an attempt was made, in the forms that cannot be misread: the year first, or the month in English. */
final class Times {
    private static final List<DateTimeFormatter> FORMS = Stream.of("uuuu M d", "d MMM uuuu", "MMM d uuuu")
            .flatMap(date -> Stream.of(date + " h mm[ ss] a", date + " H mm[ ss]"))
            .map(pattern -> new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(Locale.US))
            .toList();

    private Times() {}

    /** A number of seconds that serves only to sort times of one file. */
    static Optional<Long> order(String text) {
        String words = text.replaceFirst("(?i)(?:\\s(?:UTC|GMT).*|(?<=\\d)Z)$", "")
                .replaceAll("(?<=\\d)T(?=\\d)|[^\\p{L}\\d]+", " ")
                .replaceAll("(\\p{L}{3})\\p{L}+", "$1")
                // A folder's name cannot hold a colon, so Brightspace writes 9:26 as 926.
                .replaceFirst("(?i)( \\d{4} \\d{1,2})(\\d\\d(?: [AP]M)?)$", "$1 $2")
                .strip();
        for (DateTimeFormatter form : FORMS) {
            try {
                return Optional.of(LocalDateTime.parse(words, form).toEpochSecond(ZoneOffset.UTC));
            } catch (DateTimeParseException ignored) {
                // It may be in the next form.
            }
        }
        return Optional.empty();
    }
}
