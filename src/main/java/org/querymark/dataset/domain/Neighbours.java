package org.querymark.dataset.domain;

import com.github.curiousoddman.rgxgen.RgxGen;
import com.github.curiousoddman.rgxgen.config.RgxGenOption;
import com.github.curiousoddman.rgxgen.config.RgxGenProperties;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.querymark.dataset.engine.Arithmetic;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.schema.SqlType;

/**
 * The values that a constant suggests for a column.
 *
 * @param hits values that are likely to meet the constant's condition
 * @param near values just beside them, on both sides
 */
record Neighbours(List<Datum> hits, List<Datum> near) {
    private static final Neighbours NONE = new Neighbours(List.of(), List.of());
    private static final BigDecimal HALF = new BigDecimal("0.5");
    private static final BigDecimal CENT = new BigDecimal("0.01");

    /** Greater numbers are sentinels rather than data, and would make sound arithmetic overflow. */
    private static final BigDecimal MAX_NEARBY = BigDecimal.valueOf(100_000);

    private static final int MAX_PATTERN = 200;
    private static final int MAX_PATTERN_SIZE = 50_000;
    private static final int MAX_REPEATS = 3;
    private static final int MAX_KEYS = 4;
    private static final int LEAP_YEAR = 2024;

    /** {@code usual} is a plain value of the column: a constant such as a month sets only a part of it. */
    static Neighbours of(Constant constant, SqlType type, Datum usual) {
        Neighbours found = switch (type.kind()) {
            case INTEGER, NUMERIC, FLOAT -> ofNumber(constant, type);
            case TEXT, CHAR -> ofString(constant, type);
            case DATE, TIMESTAMP, TIMESTAMPTZ -> ofMoment(constant, type, usual);
            case TIME -> ofTime(constant);
            case INTERVAL ->
                Conversions.read(constant.text(), type)
                        .map(period -> around(period, List.of(new Datum.Period(0, 1), new Datum.Period(0, 3600))))
                        .orElse(NONE);
            case BOOLEAN, ENUM ->
                new Neighbours(Conversions.read(constant.text(), type).stream().toList(), List.of());
            case UNTYPED, OTHER -> ofOther(constant.text(), type);
        };
        return constant.use() == Constant.Use.NEARBY ? new Neighbours(List.of(), found.hits()) : found;
    }

    private static Neighbours around(Datum value, List<Datum> steps) {
        List<Datum> near = new ArrayList<>();
        for (Datum step : steps) {
            near.add(Arithmetic.apply("+", value, step, false));
            near.add(Arithmetic.apply("-", value, step, false));
        }
        return new Neighbours(List.of(value), near);
    }

    private static Neighbours ofNumber(Constant constant, SqlType type) {
        Datum value = Conversions.read(constant.text().replaceAll("[%_]", ""), SqlType.NUMERIC)
                .orElse(null);
        if (value == null
                || (constant.use() == Constant.Use.NEARBY
                        && value.number().abs().compareTo(MAX_NEARBY) > 0)) {
            return NONE;
        }
        BigDecimal number = value.number();
        BigDecimal least = type.isWholeNumber()
                ? BigDecimal.ONE
                : type.scale() > 0 ? BigDecimal.ONE.movePointLeft(type.scale()) : CENT;
        int scale = Math.max(least.scale(), type.scale() < 0 && !type.isWholeNumber() ? number.scale() : 0);
        Datum stored = new Datum.Decimal(number.setScale(scale, RoundingMode.HALF_UP));
        List<Datum> near = new ArrayList<>(around(
                        stored,
                        Stream.of(least, BigDecimal.ONE)
                                .<Datum>map(Datum.Decimal::new)
                                .toList())
                .near());
        near.add(new Datum.Decimal(number.multiply(HALF).setScale(scale, RoundingMode.HALF_UP)));
        near.add(new Datum.Decimal(stored.number().add(BigDecimal.TEN)));
        return new Neighbours(List.of(stored), near);
    }

    private static Neighbours ofMoment(Constant constant, SqlType type, Datum usual) {
        String text = constant.text().replaceAll("[-%_]+$|^%", "");
        List<Datum> steps = type.kind() == SqlType.Kind.DATE
                ? List.of(Datum.of(1), new Datum.Period(1, 0))
                : List.of(
                        new Datum.Period(0, 1),
                        new Datum.Period(0, Datum.Period.DAY / 2),
                        new Datum.Period(0, Datum.Period.DAY - 1),
                        Datum.of(1));
        if (text.matches("(1[6-9]|2[01])\\d\\d")) {
            Datum start =
                    new Datum.Moment(LocalDate.of(Integer.parseInt(text), 1, 1).atStartOfDay());
            List<Datum> within = Stream.of(0, 5, 8, 11)
                    .map(months -> Arithmetic.apply("+", start, new Datum.Period(months, 0), false))
                    .toList();
            List<Datum> edges = new ArrayList<>(around(start, steps).near());
            Datum next = Arithmetic.apply("+", start, new Datum.Period(12, 0), false);
            edges.add(next);
            edges.addAll(around(next, steps).near());
            return new Neighbours(within, edges);
        }
        if (text.matches("\\d\\d?") && usual instanceof Datum.Moment moment) {
            return ofField(Integer.parseInt(text), moment.value());
        }
        return Conversions.read(text.matches("\\d{4}-\\d\\d") ? text + "-01" : text, type)
                .map(moment -> around(moment, steps))
                .orElse(NONE);
    }

    /** The number may be a month, a day of the month or of the week, or an hour. */
    private static Neighbours ofField(int number, LocalDateTime usual) {
        LocalDateTime first = usual.toLocalDate().withDayOfMonth(1).atStartOfDay();
        LocalDateTime month = first.withMonth(1).plusMonths(number - 1L);
        return new Neighbours(
                moments(Stream.of(
                        month,
                        month.withYear(LEAP_YEAR).plusMonths(1).minusDays(1),
                        first.plusDays(number - 1L),
                        first.plusHours(number),
                        first.plusDays(7L + number - first.getDayOfWeek().getValue()))),
                moments(Stream.of(
                        month.minusDays(1),
                        month.plusMonths(1),
                        month.plusYears(1),
                        first.plusDays(number),
                        first.plusHours(number + 1L))));
    }

    private static List<Datum> moments(Stream<LocalDateTime> moments) {
        return moments.<Datum>map(Datum.Moment::new).toList();
    }

    private static Neighbours ofTime(Constant constant) {
        return Conversions.read(
                        constant.text().matches("\\d\\d?") ? constant.text() + ":00" : constant.text(),
                        SqlType.named("time"))
                .map(time -> new Neighbours(
                        List.of(time),
                        Stream.of(1, -1, 3600, -3600)
                                .map(seconds -> Conversions.timeOfDay(
                                        LocalTime.parse(time.text()).plusSeconds(seconds)))
                                .toList()))
                .orElse(NONE);
    }

    /** PostgreSQL is asked later which of these are values of the type at all. */
    private static Neighbours ofOther(String text, SqlType type) {
        boolean isElement = type.name().endsWith("[]") && !text.startsWith("{");
        return isElement
                ? new Neighbours(
                        texts(List.of("{" + quoted(text) + "}", "{" + quoted(text) + ",1}")), texts(List.of("{}")))
                : new Neighbours(texts(List.of(text)), List.of());
    }

    /** JSON objects whose keys and values are constants that stand beside one column, as in {@code doc ->> 'a' = 'b'}. */
    static List<Datum> objects(Collection<Constant> constants) {
        List<String> objects = new ArrayList<>();
        for (Constant key : constants.stream()
                .filter(each -> each.quoted() && each.use() == Constant.Use.NEARBY)
                .limit(MAX_KEYS)
                .toList()) {
            constants.stream()
                    .filter(value -> value.use() == Constant.Use.COMPARED)
                    .limit(MAX_KEYS)
                    .forEach(value -> objects.add("{" + quoted(key.text()) + ": "
                            + (value.quoted() ? quoted(value.text()) : value.text()) + "}"));
            objects.add("{" + quoted(key.text()) + ": 1}");
        }
        return texts(objects);
    }

    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static Neighbours ofString(Constant constant, SqlType type) {
        String text = type.kind() == SqlType.Kind.CHAR ? constant.text().stripTrailing() : constant.text();
        if (constant.use() == Constant.Use.LIKE_PATTERN) {
            return ofPattern(text);
        }
        if (constant.use() == Constant.Use.REGULAR_EXPRESSION) {
            List<String> matches = examples(text);
            return new Neighbours(
                    texts(matches),
                    texts(matches.stream()
                            .limit(2)
                            .flatMap(match -> variants(match).stream())
                            .toList()));
        }
        if (!constant.quoted() && constant.use() == Constant.Use.COMPARED && text.matches("\\d\\d?")) {
            int length = Integer.parseInt(text);
            return new Neighbours(
                    texts(List.of("x".repeat(length), text)),
                    texts(List.of("x".repeat(length + 1), "x".repeat(Math.max(0, length - 1)))));
        }
        return constant.quoted() || constant.use() == Constant.Use.COMPARED
                ? new Neighbours(texts(List.of(text)), texts(variants(text)))
                : NONE;
    }

    private static Neighbours ofPattern(String pattern) {
        String least = instance(pattern, "", "x");
        List<String> near = new ArrayList<>(variants(least));
        near.addAll(List.of(instance(pattern, "", ""), instance(pattern, "", "xy"), pattern));
        return new Neighbours(
                texts(List.of(least, instance(pattern, "x", "y"), instance(pattern, "ab", "z"))), texts(near));
    }

    static String instance(String pattern, String forMany, String forOne) {
        return Pattern.compile("\\\\(.)|%|_")
                .matcher(pattern)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1) != null ? match.group(1) : match.group().equals("%") ? forMany : forOne));
    }

    /** What a mistake in case, in a wildcard or in a comparison of strings would mistake for the text. */
    private static List<String> variants(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        String capitalized = Pattern.compile("\\b\\p{L}")
                .matcher(lower)
                .replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT));
        String shorter = text.isEmpty() ? "" : text.substring(0, text.offsetByCodePoints(text.length(), -1));
        return List.of(
                capitalized,
                lower,
                text.toUpperCase(Locale.ROOT),
                text + "s",
                "A" + text,
                shorter.stripTrailing(),
                shorter + "z");
    }

    /** Some strings that the regular expression matches; none if the library cannot read it. */
    private static List<String> examples(String regex) {
        // Counted repeats multiply, and the library would build the whole string.
        long size = Pattern.compile("\\{(?:\\d*,)?(\\d{1,9})|[*+]")
                .matcher(regex)
                .results()
                .mapToLong(repeat -> repeat.group(1) == null ? MAX_REPEATS : Long.parseLong(repeat.group(1)))
                .reduce(1, (product, times) -> Math.min(Integer.MAX_VALUE, product * Math.max(1, times)));
        if (regex.length() > MAX_PATTERN || size > MAX_PATTERN_SIZE) {
            return List.of();
        }
        String bounded = regex.replace("[:digit:]", "0-9")
                .replace("[:alpha:]", "a-zA-Z")
                .replace("[:upper:]", "A-Z")
                .replace("[:lower:]", "a-z")
                .replace("[:alnum:]", "a-zA-Z0-9");
        try {
            RgxGenProperties properties = new RgxGenProperties();
            RgxGenOption.INFINITE_PATTERN_REPETITION.setInProperties(properties, MAX_REPEATS);
            RgxGen generator = RgxGen.parse(properties, bounded);
            Random random = new Random(regex.hashCode());
            return Stream.generate(() -> generator.generate(random))
                    .limit(12)
                    .distinct()
                    .toList();
        } catch (RuntimeException otherDialect) {
            return List.of();
        }
    }

    private static List<Datum> texts(List<String> texts) {
        return texts.stream().distinct().<Datum>map(Datum.Text::new).toList();
    }
}
