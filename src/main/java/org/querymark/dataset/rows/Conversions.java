package org.querymark.dataset.rows;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.querymark.schema.Column;
import org.querymark.schema.SqlType;

/** Reads, prints and casts values as PostgreSQL does, for the common forms. */
public final class Conversions {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][-+]?\\d{1,2})?");
    private static final String CLOCK = "(\\d\\d?):(\\d\\d)(?::(\\d\\d)(\\.\\d{1,6})?)?";
    private static final Pattern TIME = Pattern.compile(CLOCK);
    private static final Pattern MOMENT = Pattern.compile(
            "(\\d{4})[-/.]?(\\d\\d?)[-/.]?(\\d\\d?)(?:[ T]+" + CLOCK + "(?:[-+]\\d\\d(?::\\d\\d)?|Z)?)?");
    private static final Pattern ZONE = Pattern.compile(":[\\d.]+([-+])(\\d\\d)(?::(\\d\\d))?$");
    private static final Pattern MONTH_FIRST = Pattern.compile("(\\d\\d?)[-/](\\d\\d?)[-/](\\d{4})");
    private static final Pattern PERIOD_PART =
            Pattern.compile("\\G\\s*(?:(-?\\d{1,6})\\s*(year|mon|week|day|hour|min|sec)[a-z]*|" + CLOCK + ")");

    private Conversions() {}

    /** The value that {@code text} stands for in this type; nothing if it is none, or in a form not known here. */
    public static Optional<Datum> read(String text, SqlType type) {
        String bare = text.strip();
        return switch (type.kind()) {
            case INTEGER, NUMERIC, FLOAT ->
                NUMBER.matcher(bare).matches()
                        ? Optional.of(new Datum.Decimal(new BigDecimal(bare)))
                        : Optional.empty();
            case CHAR -> Optional.of(new Datum.Text(text.stripTrailing()));
            case BOOLEAN -> truth(bare);
            case DATE ->
                moment(bare).map(moment -> new Datum.Moment(moment.toLocalDate().atStartOfDay()));
            case TIMESTAMP -> moment(bare).map(Datum.Moment::new);
            case TIMESTAMPTZ -> moment(bare).map(moment -> new Datum.Moment(moment.minusMinutes(offset(bare))));
            case TIME -> time(bare);
            case INTERVAL -> period(bare);
            case ENUM ->
                type.labels().contains(text)
                        ? Optional.of(new Datum.Label(type.labels().indexOf(text), text))
                        : Optional.empty();
            case TEXT, UNTYPED, OTHER -> Optional.of(new Datum.Text(text));
        };
    }

    private static Optional<Datum> truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "t", "true", "y", "yes", "on", "1" -> Optional.of(Datum.TRUE);
            case "f", "false", "n", "no", "off", "0" -> Optional.of(Datum.FALSE);
            default -> Optional.empty();
        };
    }

    private static Optional<LocalDateTime> moment(String text) {
        Matcher monthFirst = MONTH_FIRST.matcher(text);
        Matcher parts = MOMENT.matcher(monthFirst.matches() ? monthFirst.replaceFirst("$3-$1-$2") : text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    LocalDate.of(part(parts, 1), part(parts, 2), part(parts, 3)).atTime(clock(parts, 4)));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** The minutes by which the zone at the end of a timestamp is ahead of UTC. */
    private static long offset(String timestamp) {
        Matcher zone = ZONE.matcher(timestamp);
        return zone.find() ? (zone.group(1).equals("-") ? -1 : 1) * (60L * part(zone, 2) + part(zone, 3)) : 0;
    }

    private static Optional<Datum> time(String text) {
        Matcher parts = TIME.matcher(text);
        try {
            return parts.matches() ? Optional.of(timeOfDay(clock(parts, 1))) : Optional.empty();
        } catch (DateTimeException noSuchTime) {
            return Optional.empty();
        }
    }

    public static Datum timeOfDay(LocalTime time) {
        return new Datum.Text(DateTimeFormatter.ISO_LOCAL_TIME.format(time));
    }

    private static LocalTime clock(Matcher parts, int first) {
        String fraction = parts.group(first + 3);
        int nanos = fraction == null
                ? 0
                : new BigDecimal(fraction).movePointRight(9).intValue();
        return LocalTime.of(part(parts, first), part(parts, first + 1), part(parts, first + 2), nanos);
    }

    private static int part(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }

    private static Optional<Datum> period(String text) {
        Matcher parts = PERIOD_PART.matcher(text.toLowerCase(Locale.ROOT));
        long months = 0;
        long seconds = 0;
        int end = -1;
        while (parts.find()) {
            long amount = part(parts, 1);
            switch (Objects.requireNonNullElse(parts.group(2), "")) {
                case "year" -> months += 12 * amount;
                case "mon" -> months += amount;
                case "week" -> seconds += 7 * Datum.Period.DAY * amount;
                case "day" -> seconds += Datum.Period.DAY * amount;
                case "hour" -> seconds += 3600 * amount;
                case "min" -> seconds += 60 * amount;
                case "sec" -> seconds += amount;
                default -> seconds += 3600L * part(parts, 3) + 60L * part(parts, 4) + part(parts, 5);
            }
            end = parts.end();
        }
        return end == text.length() ? Optional.of(new Datum.Period(months, seconds)) : Optional.empty();
    }

    /** The text that a cast to {@code text} gives for a value of this type. */
    public static String print(Datum value, SqlType type) {
        if (value instanceof Datum.Decimal decimal && type.scale() > 0) {
            return decimal.number().setScale(type.scale(), RoundingMode.HALF_UP).toPlainString();
        }
        boolean hidesTime = value instanceof Datum.Moment moment && moment.isMidnight();
        return hidesTime && type.kind() != SqlType.Kind.DATE ? value.text() + " 00:00:00" : value.text();
    }

    public static Datum cast(Datum value, SqlType from, SqlType to) {
        if (value.isNull() || (value instanceof Datum.Array && to.name().endsWith("]"))) {
            return value;
        }
        if (to.isString()) {
            String text = print(value, from);
            String cut = to.size() >= 0 && text.length() > to.size() ? text.substring(0, to.size()) : text;
            return new Datum.Text(to.kind() == SqlType.Kind.CHAR ? cut.stripTrailing() : cut);
        }
        if (to.kind() == SqlType.Kind.OTHER || (to.size() >= 0 && !to.isNumber())) {
            throw SimulationStop.unsupported();
        }
        if (to.kind() == SqlType.Kind.TIME && value instanceof Datum.Moment moment) {
            return timeOfDay(moment.value().toLocalTime());
        }
        if (to.isNumber()) {
            Datum number = value instanceof Datum.Truth ? Datum.of(value.isTrue() ? 1 : 0) : value;
            return rounded(
                    number instanceof Datum.Decimal
                            ? number
                            : read(number.text(), to).orElseThrow(SimulationStop::error),
                    to);
        }
        return read(value.text(), to).orElseThrow(SimulationStop::unsupported);
    }

    private static Datum rounded(Datum number, SqlType type) {
        int scale = type.kind() == SqlType.Kind.INTEGER ? 0 : type.scale();
        Datum rounded = scale < 0 ? number : new Datum.Decimal(number.number().setScale(scale, RoundingMode.HALF_UP));
        if (scale >= 0 && !fitsNumber(rounded.number(), type)) {
            throw SimulationStop.error();
        }
        return rounded;
    }

    /** A quoted constant whose type was not known beforehand, read as a value of the same kind as {@code model}. */
    public static Datum like(Datum model, Datum value) {
        if (!(value instanceof Datum.Text) || model instanceof Datum.Text || model.isNull()) {
            return value;
        }
        if (model instanceof Datum.Array || model instanceof Datum.Label) {
            throw SimulationStop.unsupported();
        }
        SqlType type = model instanceof Datum.Decimal
                ? SqlType.NUMERIC
                : model instanceof Datum.Moment
                        ? SqlType.TIMESTAMP
                        : model instanceof Datum.Period ? SqlType.INTERVAL : SqlType.BOOLEAN;
        return read(value.text(), type).orElseThrow(SimulationStop::unsupported);
    }

    public static boolean fits(Datum value, Column column) {
        return value.isNull() ? column.nullable() : fits(value, column.type());
    }

    /** Whether a column of this type stores the value as it is. */
    public static boolean fits(Datum value, SqlType type) {
        return switch (type.kind()) {
            case INTEGER, NUMERIC, FLOAT -> value instanceof Datum.Decimal && fitsNumber(value.number(), type);
            case TEXT, CHAR ->
                value instanceof Datum.Text
                        && (type.size() < 0 || value.text().length() <= type.size())
                        && !(type.kind() == SqlType.Kind.CHAR && value.text().endsWith(" "));
            case DATE -> value instanceof Datum.Moment moment && moment.isMidnight();
            case TIMESTAMP, TIMESTAMPTZ -> value instanceof Datum.Moment;
            case BOOLEAN -> value instanceof Datum.Truth;
            case INTERVAL -> value instanceof Datum.Period;
            case ENUM -> value instanceof Datum.Label && type.labels().contains(value.text());
            case TIME ->
                value instanceof Datum.Text && TIME.matcher(value.text()).matches();
            case UNTYPED, OTHER -> value instanceof Datum.Text;
        };
    }

    private static boolean fitsNumber(BigDecimal number, SqlType type) {
        if (type.kind() == SqlType.Kind.INTEGER) {
            return number.scale() == 0
                    && (number.precision() < 5 || number.abs().compareTo(greatest(type)) <= 0);
        }
        return type.size() < 0
                || number.signum() == 0
                || (number.scale() <= type.scale()
                        && number.precision() - number.scale() <= type.size() - type.scale());
    }

    /** The greatest number of a type that has one; for any other, a number beyond every plausible constant. */
    public static BigDecimal greatest(SqlType type) {
        if (type.size() >= 0) {
            return BigDecimal.TEN.pow(type.size()).subtract(BigDecimal.ONE).movePointLeft(type.scale());
        }
        return BigDecimal.valueOf(
                switch (type.name()) {
                    case "smallint" -> Short.MAX_VALUE;
                    case "integer" -> Integer.MAX_VALUE;
                    default -> Long.MAX_VALUE;
                });
    }
}
