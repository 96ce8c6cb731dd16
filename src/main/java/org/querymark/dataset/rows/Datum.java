package org.querymark.dataset.rows;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** One SQL value in memory. Equal values are equal records, so rows can be hashed. NULL sorts last. */
@SuppressWarnings("ClassInitializationDeadlock") // Null and Truth are made nowhere but in these constants
public sealed interface Datum extends Comparable<Datum> {
    Datum NULL = new Null();
    Datum TRUE = new Truth(true);
    Datum FALSE = new Truth(false);

    static Datum of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    static Decimal of(long number) {
        return new Decimal(BigDecimal.valueOf(number));
    }

    default boolean isNull() {
        return this instanceof Null;
    }

    default boolean isTrue() {
        return this instanceof Truth truth && truth.value();
    }

    default boolean isFalse() {
        return this instanceof Truth truth && !truth.value();
    }

    default BigDecimal number() {
        throw SimulationStop.unsupported();
    }

    /** The value in a form that PostgreSQL reads. */
    String text();

    /** Values of different kinds never meet in valid SQL; they are ordered only so that any list can be sorted. */
    @Override
    default int compareTo(Datum other) {
        if (this instanceof Text text && other instanceof Text that) {
            return text.text().compareTo(that.text());
        }
        if (this instanceof Decimal decimal && other instanceof Decimal that) {
            return decimal.number().compareTo(that.number());
        }
        if (isNull() || other.isNull()) {
            return Boolean.compare(isNull(), other.isNull());
        }
        if (this instanceof Moment moment && other instanceof Moment that) {
            return moment.value().compareTo(that.value());
        }
        if (this instanceof Period period && other instanceof Period that) {
            return Long.compare(period.length(), that.length());
        }
        if (this instanceof Label label && other instanceof Label that) {
            return Integer.compare(label.position(), that.position());
        }
        if (this instanceof Array array && other instanceof Array that) {
            return compare(array.elements(), that.elements());
        }
        int byKind = getClass().getName().compareTo(other.getClass().getName());
        return byKind != 0 ? byKind : text().compareTo(other.text());
    }

    static int compare(List<Datum> first, List<Datum> second) {
        for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
            int order = first.get(i).compareTo(second.get(i));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(first.size(), second.size());
    }

    record Null() implements Datum {
        @Override
        public String text() {
            return "NULL";
        }
    }

    record Truth(boolean value) implements Datum {
        @Override
        public String text() {
            return value ? "true" : "false";
        }
    }

    /** A number of any type. */
    record Decimal(BigDecimal number) implements Datum {
        public Decimal {
            number = number.scale() == 0 ? number : number.stripTrailingZeros();
            number = number.scale() < 0 ? number.setScale(0, RoundingMode.UNNECESSARY) : number;
        }

        @Override
        public String text() {
            return number.toPlainString();
        }
    }

    /** A string without its padding, a time of day, or a value of a type that is not looked into. */
    record Text(String text) implements Datum {
        // The generated methods are slow until the JVM's second compiler gets to them, and these are the hottest calls.
        @Override
        public boolean equals(Object other) {
            return other instanceof Text that && text.equals(that.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }

    /** A value of an enum. */
    record Label(int position, String text) implements Datum {}

    /** A date or a timestamp. */
    record Moment(LocalDateTime value) implements Datum {
        @Override
        public String text() {
            return value.toLocalDate() + (isMidnight() ? "" : " " + DateTimeFormatter.ISO_LOCAL_TIME.format(value));
        }

        public boolean isMidnight() {
            return value.toLocalTime().equals(LocalTime.MIDNIGHT);
        }
    }

    /** An interval. */
    record Period(long months, long seconds) implements Datum {
        public static final long DAY = 86_400;

        long length() {
            return months * 30 * DAY + seconds;
        }

        @Override
        public String text() {
            long rest = Math.abs(seconds % DAY);
            return (months == 0 ? "" : months + " mons ")
                    + (seconds / DAY == 0 ? "" : seconds / DAY + " days ")
                    + (seconds < 0 ? "-" : "")
                    + String.format(Locale.ROOT, "%02d:%02d:%02d", rest / 3600, rest / 60 % 60, rest % 60);
        }
    }

    /** An array, or a row in parentheses. It is flat and short, so that no query can make one grow out of bounds. */
    record Array(List<Datum> elements) implements Datum {
        private static final int MAX_ELEMENTS = 200;

        public Array {
            for (int i = 0; i < elements.size(); i++) {
                if (i == MAX_ELEMENTS || elements.get(i) instanceof Array) {
                    throw SimulationStop.tooLong();
                }
            }
        }

        @Override
        public String text() {
            return elements.stream().map(Datum::text).collect(Collectors.joining(",", "{", "}"));
        }
    }
}
