package org.querymark.dataset.domain;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.schema.Column;
import org.querymark.schema.SqlType;

/** Values for a column of which the sample data shows none, or too few: as plausible as its name and type allow. */
public final class InventedValues {
    private static final List<String> WORDS =
            List.of("Ash", "Birch", "Cedar", "Elm", "Fern", "Hazel", "Ivy", "Maple", "Oak", "Pine", "Rowan", "Willow");
    private static final LocalDateTime FIRST_DAY = LocalDate.of(2020, 1, 15).atStartOfDay();

    private InventedValues() {}

    /** The column's value with this number, from 0. Different numbers give different values while the type has any. */
    public static Datum nth(Column column, int number) {
        SqlType type = column.type();
        return switch (type.kind()) {
            case INTEGER, NUMERIC, FLOAT -> number(column, number);
            case TEXT, CHAR -> new Datum.Text(text(column, number));
            case BOOLEAN -> Datum.of(number % 2 == 0);
            case DATE -> new Datum.Moment(FIRST_DAY.plusDays(number * 47L));
            case TIMESTAMP, TIMESTAMPTZ ->
                new Datum.Moment(FIRST_DAY.plusDays(number * 47L).plusHours(9L + number % 8));
            case TIME -> Conversions.timeOfDay(LocalTime.of(8, 0).plusMinutes(number * 55L));
            case INTERVAL -> new Datum.Period(0, 1800L * (number + 1));
            case ENUM ->
                type.labels().isEmpty()
                        ? Datum.NULL
                        : new Datum.Label(
                                number % type.labels().size(),
                                type.labels().get(number % type.labels().size()));
            case UNTYPED, OTHER -> new Datum.Text(other(type, number));
        };
    }

    /** Values at the edges of the type, which sample data seldom holds and careless answers trip over. */
    static List<Datum> odd(SqlType type, Datum usual) {
        return switch (type.kind()) {
            case INTEGER, NUMERIC, FLOAT ->
                Stream.of("0", "0", "1", "2", "-1", "3", "7", "10", "11", "0.5", "1.25", "-2.5", "101", "1234")
                        .<Datum>map(number -> new Datum.Decimal(new BigDecimal(number)))
                        .toList();
            case TEXT, CHAR ->
                Stream.of(
                                "",
                                "",
                                "a",
                                "b",
                                "B",
                                "10",
                                "9",
                                usual.text().toLowerCase(Locale.ROOT),
                                usual.text().toUpperCase(Locale.ROOT),
                                usual.text() + " Jr.",
                                " " + usual.text())
                        .<Datum>map(Datum.Text::new)
                        .toList();
            case DATE, TIMESTAMP, TIMESTAMPTZ ->
                usual instanceof Datum.Moment moment ? edges(moment.value()) : List.of();
            default -> List.of();
        };
    }

    /** Values that use all the digits of a fractional type, so that each way of rounding gives another result. */
    static List<Datum> fractions(SqlType type, Datum usual) {
        if (!type.isNumber() || type.isWholeNumber() || !(usual instanceof Datum.Decimal)) {
            return List.of();
        }
        int scale = type.scale() < 0 ? 3 : type.scale();
        BigDecimal whole = usual.number().setScale(0, RoundingMode.DOWN);
        return Stream.of("0.372913", "0.685487", "0.5")
                .<Datum>map(fraction ->
                        new Datum.Decimal(whole.add(new BigDecimal(fraction)).setScale(scale, RoundingMode.DOWN)))
                .toList();
    }

    private static List<Datum> edges(LocalDateTime usual) {
        LocalDateTime month = usual.toLocalDate().withDayOfMonth(1).atStartOfDay();
        return Stream.of(
                        usual.plusYears(1),
                        usual.minusYears(1),
                        usual.withYear(1960),
                        usual.withYear(2090),
                        usual.plusDays(1),
                        usual.plusMinutes(30),
                        month,
                        month.minusDays(1),
                        month.minusSeconds(1),
                        month.withMonth(12).withDayOfMonth(31))
                .<Datum>map(Datum.Moment::new)
                .toList();
    }

    private static Datum number(Column column, int number) {
        String name = column.name().toLowerCase(Locale.ROOT);
        boolean measures = !column.type().isWholeNumber();
        Datum value = Datum.of(name.contains("year") ? 2015L + number : measures ? 10L * (number + 1) : number + 1L);
        if (Conversions.fits(value, column.type())) {
            return value;
        }
        return new Datum.Decimal(BigDecimal.valueOf(number + 1L)
                .movePointLeft(Math.max(0, column.type().scale())));
    }

    private static String text(Column column, int number) {
        int size = column.type().size() < 0 ? Integer.MAX_VALUE : column.type().size();
        String name = column.name().toLowerCase(Locale.ROOT);
        String word = WORDS.get(Math.floorMod(name.hashCode() + number, WORDS.size()))
                + (number < WORDS.size() ? "" : number / WORDS.size() + 1);
        boolean isCode = name.endsWith("id") || name.endsWith("code") || name.endsWith("no") || size < 6;
        String code = (Character.isLetter(name.charAt(0)) ? name.substring(0, 1).toUpperCase(Locale.ROOT) : "")
                + (number + 1);
        String text = isCode || word.length() > size ? code : word;
        return text.length() <= size
                ? text
                : Integer.toString(10 + number, Character.MAX_RADIX).toUpperCase(Locale.ROOT);
    }

    private static String other(SqlType type, int number) {
        int n = number + 1;
        if (type.name().endsWith("[]")) {
            Column element = new Column("item", SqlType.named(type.name().replace("[]", "")), false);
            return IntStream.range(number, number + n % 3)
                    .mapToObj(i -> '"' + nth(element, i).text().replace("\"", "\\\"") + '"')
                    .collect(Collectors.joining(",", "{", "}"));
        }
        return switch (type.name()) {
            case "uuid" -> new UUID(0, n).toString();
            case "json", "jsonb" -> "{\"n\": " + n + "}";
            case "xml" -> "<n>" + n + "</n>";
            case "inet", "cidr" -> "192.0.2." + n % 256;
            case "macaddr" -> String.format(Locale.ROOT, "02:00:00:00:00:%02x", n % 256);
            case "point" -> "(" + n + "," + n % 3 + ")";
            case "box", "lseg", "line", "polygon", "path" -> "((0,0),(" + n + ",1))";
            case "circle" -> "<(0,0)," + n + ">";
            case "int4range", "int8range", "numrange" -> "[" + n * 10 + "," + (n * 10 + 5) + ")";
            case "daterange", "tsrange", "tstzrange" ->
                "[" + FIRST_DAY.plusDays(n * 10L).toLocalDate() + ","
                        + FIRST_DAY.plusDays(n * 10L + 5).toLocalDate() + ")";
            case "time with time zone" -> LocalTime.of(8, 0).plusMinutes(number * 55L) + "+00";
            case "bit", "bit varying" -> String.valueOf(n % 2).repeat(Math.max(1, type.size()));
            default -> String.valueOf(n);
        };
    }
}
