package org.querymark.exchange.answers;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts attempts in order by their numbers or times. The numbers that it gives serve for nothing else. */
final class Times {
    private static final List<DateTimeFormatter> DAY_FIRST = forms("d M uuuu", "d M uu");
    private static final List<DateTimeFormatter> MONTH_FIRST = forms("M d uuuu", "M d uu");

    private Times() {}

    /** Nothing if one cannot be read, or if their order depends on whether 1/2/2030 is in January. */
    static Optional<Map<String, Long>> order(Collection<String> texts) {
        List<Map<String, Long>> readings = Stream.of(DAY_FIRST, MONTH_FIRST)
                .flatMap(forms -> read(texts, forms).stream())
                .toList();
        return readings.stream().map(Times::sorted).distinct().count() == 1
                ? Optional.of(readings.get(0))
                : Optional.empty();
    }

    private static List<String> sorted(Map<String, Long> times) {
        return times.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Optional<Map<String, Long>> read(Collection<String> texts, List<DateTimeFormatter> forms) {
        Map<String, Long> times = new HashMap<>();
        for (String text : texts) {
            if (!times.containsKey(text)) {
                Optional<Long> time = read(text, forms);
                if (time.isEmpty()) {
                    return Optional.empty();
                }
                times.put(text, time.get());
            }
        }
        return Optional.of(times);
    }

    private static Optional<Long> read(String text, List<DateTimeFormatter> forms) {
        if (text.matches("\\d{1,6}(?:[.,]\\d+)?")) {
            // A workbook has a time as a number of days.
            return Optional.of(Math.round(Double.parseDouble(text.replace(',', '.')) * 86_400));
        }
        String words = text.replaceFirst("(?i)(?:\\s(?:UTC|GMT).*|(?<=\\d)Z)$", "")
                .replaceAll("(?<=\\d)T(?=\\d)|[^\\p{L}\\d]+", " ")
                .replaceAll("(\\p{L}{3})\\p{L}+", "$1")
                // A folder's name cannot hold a colon, so Brightspace writes 9:26 as 926.
                .replaceFirst("(?i)( \\d{4} \\d{1,2})(\\d\\d(?: [AP]M)?)$", "$1 $2")
                .strip();
        for (DateTimeFormatter form : forms) {
            try {
                return Optional.of(LocalDateTime.parse(words, form).toEpochSecond(ZoneOffset.UTC));
            } catch (DateTimeParseException ignored) {
                // It may be in the next form.
            }
        }
        return Optional.empty();
    }

    private static List<DateTimeFormatter> forms(String... inDigits) {
        return Stream.concat(Stream.of("uuuu M d", "d MMM uuuu", "MMM d uuuu"), Stream.of(inDigits))
                .flatMap(date -> Stream.of(date + " H mm[ ss]", date + " h mm[ ss] a"))
                .map(pattern -> new DateTimeFormatterBuilder()
                        .parseCaseInsensitive()
                        .appendPattern(pattern)
                        .toFormatter(Locale.US))
                .toList();
    }
}
