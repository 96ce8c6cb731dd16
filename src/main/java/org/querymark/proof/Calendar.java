package org.querymark.proof;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.querymark.schema.SqlType;
import org.querymark.solver.Term;
import org.querymark.solver.Theory;

/**
 * Dates and timestamps as seconds since 1970, and times of day as seconds since midnight. Months are counted from the year 0. Where a month
 * starts is known for the months around the queries' own constants.
 */
final class Calendar {
    private static final long SECONDS_A_DAY = 86_400;
    static final Term DAY = Term.of(SECONDS_A_DAY);

    private static final BigDecimal MONTHS_A_YEAR = BigDecimal.valueOf(12);
    private static final Pattern MOMENT =
            Pattern.compile("([1-9]\\d{3}-\\d\\d-\\d\\d)(?:[ T](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,6})?)?))?");
    private static final Pattern TIME = Pattern.compile("([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d)?");
    private static final Pattern INTERVAL = Pattern.compile("(-?\\d{1,4}) ?(year|month|week|day|hour|minute|second)s?");
    private static final Map<String, Long> SECONDS =
            Map.of("week", 7 * SECONDS_A_DAY, "day", SECONDS_A_DAY, "hour", 3_600L, "minute", 60L, "second", 1L);

    private final Theory theory;
    private final UnaryOperator<Term> floor;
    private final Set<YearMonth> knownMonths = new HashSet<>();

    Calendar(Theory theory, UnaryOperator<Term> floor) {
        this.theory = theory;
        this.floor = floor;
        Term x = Term.variable("x", Term.REAL);
        theory.assume(
                month(x).arguments(), start(month(x)).isAtMost(x).and(x.isLessThan(start(month(x).plus(Term.ONE)))));
    }

    static boolean isLocal(SqlType type) {
        return type.kind() == SqlType.Kind.DATE || type.kind() == SqlType.Kind.TIMESTAMP;
    }

    /** Whether its values lie on the calendar. The sandbox's time zone is UTC, which has no daylight saving. */
    static boolean isMoment(SqlType type) {
        return isLocal(type) || type.kind() == SqlType.Kind.TIMESTAMPTZ;
    }

    /** Whether it is a date in ISO's order, perhaps with a time, and without a zone. */
    static boolean isPlain(String text) {
        return MOMENT.matcher(text).matches();
    }

    static Optional<Term> timeOfDay(String text) {
        return Optional.of(text)
                .filter(TIME.asMatchPredicate())
                .map(time -> Term.of(LocalTime.parse(time).toSecondOfDay()));
    }

    /** The seconds in an interval of one unit, unless that is months or years. */
    static Optional<Term> length(String interval) {
        Matcher parts = INTERVAL.matcher(interval.toLowerCase(Locale.ROOT));
        return parts.matches()
                ? Optional.ofNullable(SECONDS.get(parts.group(2)))
                        .map(unit -> Term.of(unit * Long.parseLong(parts.group(1))))
                : Optional.empty();
    }

    Term moment(String text, SqlType type) {
        Matcher parts = MOMENT.matcher(text);
        try {
            if (parts.matches()) {
                boolean midnight = parts.group(2) == null || type.kind() == SqlType.Kind.DATE;
                return moment(LocalDateTime.parse(parts.group(1) + "T" + (midnight ? "00:00" : parts.group(2))));
            }
        } catch (DateTimeException notADate) {
            throw new Unsupported("the date " + text);
        }
        throw new Unsupported("the date " + text);
    }

    private Term moment(LocalDateTime moment) {
        YearMonth month = YearMonth.from(moment);
        List.of(
                        month.minusMonths(1),
                        month,
                        month.plusMonths(1),
                        month.withMonth(1),
                        month.withMonth(1).plusYears(1))
                .forEach(this::locate);
        return seconds(moment);
    }

    private static Term seconds(LocalDateTime moment) {
        return Term.of(BigDecimal.valueOf(moment.toEpochSecond(ZoneOffset.UTC))
                .add(BigDecimal.valueOf(moment.getLong(ChronoField.MICRO_OF_SECOND), 6)));
    }

    private void locate(YearMonth month) {
        if (knownMonths.add(month)) {
            Term count = Term.of(month.getYear() * 12L + month.getMonthValue() - 1);
            Term first = seconds(month.atDay(1).atStartOfDay());
            Term x = Term.variable("x", Term.REAL);
            theory.assume(month(x).arguments(), x.isLessThan(first).isEqualTo(month(x).isLessThan(count)));
            theory.assume(
                    List.of(start(x)),
                    x.isLessThan(count)
                            .isEqualTo(start(x).isLessThan(first))
                            .and(x.isEqualTo(count).isEqualTo(start(x).isEqualTo(first))));
        }
    }

    private static Term month(Term moment) {
        return Term.call("month", Term.INT, List.of(moment)).asReal();
    }

    /** Between whole months it rises steadily, so that the axioms hold for any argument. */
    private static Term start(Term month) {
        return Term.call("monthStart", Term.REAL, List.of(month));
    }

    private Term year(Term moment) {
        return floor.apply(month(moment).dividedBy(MONTHS_A_YEAR));
    }

    Term midnight(Term moment) {
        return whole(moment, SECONDS_A_DAY).times(DAY);
    }

    private Term whole(Term number, long unit) {
        return floor.apply(number.dividedBy(BigDecimal.valueOf(unit)));
    }

    private Term remainder(Term number, long unit) {
        return number.minus(whole(number, unit).times(Term.of(unit)));
    }

    /** What EXTRACT gives. There is no year 0. */
    Optional<Term> field(String unit, Term moment) {
        Term year = year(moment);
        Term inYear = month(moment).minus(year.times(Term.of(MONTHS_A_YEAR)));
        return switch (unit) {
            case "year" -> Optional.of(Term.ZERO.isLessThan(year).choose(year, year.minus(Term.ONE)));
            case "quarter" ->
                Optional.of(floor.apply(inYear.dividedBy(BigDecimal.valueOf(3))).plus(Term.ONE));
            case "month" -> Optional.of(inYear.plus(Term.ONE));
            case "day" ->
                Optional.of(
                        whole(moment.minus(start(month(moment))), SECONDS_A_DAY).plus(Term.ONE));
            // 1970 began on a Thursday.
            case "dow" -> Optional.of(remainder(whole(moment, SECONDS_A_DAY).plus(Term.of(4)), 7));
            case "isodow" ->
                Optional.of(remainder(whole(moment, SECONDS_A_DAY).plus(Term.of(3)), 7)
                        .plus(Term.ONE));
            case "hour" -> Optional.of(whole(remainder(moment, SECONDS_A_DAY), 3_600));
            case "minute" -> Optional.of(whole(remainder(moment, 3_600), 60));
            default -> Optional.empty();
        };
    }

    /** What {@code date_trunc} gives. */
    Optional<Term> truncated(String unit, Term moment) {
        return switch (unit) {
            case "year" -> Optional.of(start(year(moment).times(Term.of(MONTHS_A_YEAR))));
            case "month" -> Optional.of(start(month(moment)));
            case "day" -> Optional.of(midnight(moment));
            default -> Optional.empty();
        };
    }

    /** The moment moved by an interval of one unit, such as {@code 3 days}. Only a constant can be moved by months. */
    Optional<Term> shifted(Term moment, String interval, int sign) {
        Matcher parts = INTERVAL.matcher(interval.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        long count = sign * Long.parseLong(parts.group(1));
        Long unit = SECONDS.get(parts.group(2));
        Optional<LocalDateTime> constant = moment.constant()
                .filter(seconds -> seconds.scale() <= 0)
                .map(seconds -> LocalDateTime.ofEpochSecond(seconds.longValue(), 0, ZoneOffset.UTC));
        if (unit == null) {
            return constant.map(from -> moment(from.plusMonths(parts.group(2).equals("year") ? 12 * count : count)));
        }
        return Optional.of(constant.map(from -> moment(from.plusSeconds(count * unit)))
                .orElse(moment.plus(Term.of(count * unit))));
    }
}
