package org.querymark.course.transfer;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.BooleanUtils;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.assignment.AssignmentSettings;
import org.querymark.course.assignment.Counting;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.Marking;
import org.querymark.course.assignment.Mode;
import org.querymark.course.assignment.Terms;
import org.querymark.course.assignment.Timetable;
import org.querymark.exchange.bundle.AssignmentBundle;
import org.querymark.grading.Assignment;
import org.querymark.grading.HintLevel;

/** The {@code settings} of an assignment file: what the web application has beyond what grading needs. */
final class BundleSettings {
    private static final List<String> KEYS = List.of(
            "mode",
            "description",
            "hints",
            "opensAt",
            "dueAt",
            "closesAt",
            "attempts",
            "counting",
            "latePenalty",
            "satElsewhere");

    private final Map<String, String> settings;

    private BundleSettings(Map<String, String> settings) {
        this.settings = settings;
    }

    static Map<String, String> write(CourseAssignment assignment) {
        Terms terms = assignment.getTerms();
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put("mode", word(assignment.getMode()));
        values.put("description", assignment.getDescription().isEmpty() ? null : assignment.getDescription());
        values.put("hints", word(assignment.getHintLimit()));
        values.put("opensAt", moment(terms.opensAt(), terms.zone()));
        values.put("dueAt", moment(terms.dueAt(), terms.zone()));
        values.put("closesAt", moment(terms.closesAt(), terms.zone()));
        values.put("attempts", terms.attempts());
        values.put("counting", word(assignment.getCounting()));
        values.put("latePenalty", terms.latePenalty().stripTrailingZeros().toPlainString());
        values.put("satElsewhere", assignment.isSatElsewhere() ? true : null);
        Map<String, String> stated = new LinkedHashMap<>();
        values.forEach((key, value) -> {
            if (value != null) {
                stated.put(key, value.toString());
            }
        });
        return stated;
    }

    /** Without a mode it is graded, which gives nothing away until the instructor says so. */
    static AssignmentSettings read(AssignmentBundle bundle, ZoneId zone) {
        for (String key : bundle.settings().keySet()) {
            if (!KEYS.contains(key)) {
                throw RefusedException.invalid(
                        "There is no setting `" + key + "`. The settings are " + String.join(", ", KEYS) + ".");
            }
        }
        BundleSettings read = new BundleSettings(bundle.settings());
        Assignment assignment = bundle.assignment();
        return new AssignmentSettings(
                assignment.title(),
                bundle.settings().getOrDefault("description", ""),
                read.choice("mode", Mode.GRADED),
                read.choice("hints", HintLevel.WHAT),
                new Timetable(read.time("opensAt", zone), read.time("dueAt", zone), read.time("closesAt", zone)),
                new Marking(
                        read.parsed("attempts", "a whole number", Integer::valueOf)
                                .orElse(null),
                        read.choice("counting", Counting.BEST),
                        read.parsed(
                                        "latePenalty",
                                        "a percentage",
                                        text -> new BigDecimal(text.replace(',', '.')
                                                .replace("%", "")
                                                .strip()))
                                .orElse(BigDecimal.ZERO),
                        assignment.weights(),
                        assignment.wrongAnswerCeiling(),
                        assignment.rubric()),
                read.parsed("satElsewhere", "true or false", text -> BooleanUtils.toBoolean(text, "true", "false"))
                        .orElse(false));
    }

    private <E extends Enum<E>> E choice(String key, E fallback) {
        Class<E> type = fallback.getDeclaringClass();
        String choices =
                Arrays.stream(type.getEnumConstants()).map(BundleSettings::word).collect(Collectors.joining(", "));
        return parsed(key, "one of " + choices, text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT)))
                .orElse(fallback);
    }

    /** A time without an offset is on the course's clocks. */
    private @Nullable LocalDateTime time(String key, ZoneId zone) {
        return parsed(key, "a time such as 2030-05-31T23:59", text -> {
                    String iso = text.replace(' ', 'T');
                    return iso.matches(".*T.*[-+Z].*")
                            ? OffsetDateTime.parse(iso).atZoneSameInstant(zone).toLocalDateTime()
                            : LocalDateTime.parse(iso);
                })
                .orElse(null);
    }

    private <T> Optional<T> parsed(String key, String expected, Function<String, T> parser) {
        try {
            return Optional.ofNullable(settings.get(key)).map(String::strip).map(parser);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw RefusedException.invalid(
                    "The setting `" + key + "` must be " + expected + ", not `" + settings.get(key) + "`.");
        }
    }

    private static @Nullable OffsetDateTime moment(@Nullable Instant instant, ZoneId zone) {
        return instant == null ? null : OffsetDateTime.ofInstant(instant, zone);
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
