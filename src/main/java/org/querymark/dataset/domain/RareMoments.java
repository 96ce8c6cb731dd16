package org.querymark.dataset.domain;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.schema.SqlType;

/** Dates and times at which calendars, zones and the clock do something new. */
final class RareMoments {
    private static final int LEAP_YEAR = 2024;
    private static final Duration HALF_A_SECOND = Duration.ofMillis(500);
    private static final List<String> CALENDAR_WORDS = List.of("day", "week", "dow", "isodow", "doy", "to_char");

    private final SqlType type;
    private final Domains domains;

    RareMoments(SqlType type, Domains domains) {
        this.type = type;
        this.domains = domains;
    }

    Stream<Datum> of(List<String> texts, List<BigDecimal> numbers, List<Datum> present) {
        List<LocalDateTime> named = texts.stream()
                .flatMap(text -> Conversions.read(text, SqlType.TIMESTAMP).stream())
                .flatMap(RareMoments::moment)
                .toList();
        List<Integer> wholes = numbers.stream()
                .filter(number -> number.signum() > 0 && number.compareTo(BigDecimal.valueOf(5_000)) < 0)
                .map(BigDecimal::intValue)
                .toList();
        int year = Stream.concat(
                        wholes.stream().filter(number -> number >= 1600 && number < 2200),
                        named.stream().map(LocalDateTime::getYear))
                .findFirst()
                .orElse(LEAP_YEAR);
        Vocabulary vocabulary = domains.vocabulary();
        boolean byDay = CALENDAR_WORDS.stream().anyMatch(vocabulary::mentions)
                && Stream.of("extract", "date_part", "date_trunc", "to_char").anyMatch(vocabulary::mentions);
        return Stream.of(
                        vocabulary.readsClock() ? nearToday(wholes) : Stream.<LocalDateTime>empty(),
                        Stream.concat(named.stream(), present.stream().flatMap(RareMoments::moment))
                                .flatMap(this::near),
                        turns(year),
                        hours(year),
                        byDay ? Stream.of(year, LEAP_YEAR).flatMap(RareMoments::days) : Stream.<LocalDateTime>empty())
                .flatMap(each -> each)
                .filter(moment -> moment.getYear() >= 1000 && moment.getYear() <= 9999)
                .map(moment -> new Datum.Moment(
                        type.kind() == SqlType.Kind.DATE ? moment.truncatedTo(ChronoUnit.DAYS) : moment));
    }

    private static Stream<LocalDateTime> moment(Datum value) {
        return value instanceof Datum.Moment moment ? Stream.of(moment.value()) : Stream.empty();
    }

    private Stream<LocalDateTime> near(LocalDateTime moment) {
        LocalDateTime day = moment.truncatedTo(ChronoUnit.DAYS);
        return Stream.concat(
                Stream.of(
                        moment,
                        moment.plusDays(1),
                        moment.minusDays(1),
                        day,
                        day.plusHours(12),
                        day.plusDays(1).minusSeconds(1),
                        moment.plus(HALF_A_SECOND),
                        moment.minus(HALF_A_SECOND),
                        moment.plusMonths(1),
                        moment.plusYears(1),
                        moment.minusYears(1)),
                domains.durations().from(new Datum.Moment(moment), type).stream()
                        .flatMap(RareMoments::moment));
    }

    /** The only values that depend on when they are made. Whole days come first, as they still show a difference later. */
    private Stream<LocalDateTime> nearToday(List<Integer> numbers) {
        LocalDateTime hour = LocalDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.HOURS);
        LocalDateTime today = hour.truncatedTo(ChronoUnit.DAYS);
        Stream<LocalDateTime> anchors = Stream.concat(
                Stream.of(
                        today,
                        today.withDayOfMonth(1),
                        today.withDayOfYear(1),
                        today.minusMonths(1),
                        today.minusYears(1),
                        today.plusYears(1)),
                numbers.stream()
                        .flatMap(number -> Stream.of(
                                today.minusDays(number),
                                today.plusDays(number),
                                today.minusMonths(number),
                                today.minusYears(number),
                                today.minusYears(number + 1L))));
        return Stream.of(
                        anchors.flatMap(day -> Stream.of(day, day.minusDays(1), day.plusDays(1))),
                        domains.durations().from(new Datum.Moment(today), SqlType.DATE).stream()
                                .flatMap(RareMoments::moment),
                        IntStream.rangeClosed(-35, 8)
                                .mapToObj(days -> today.plusDays(days).plusHours(12)),
                        IntStream.rangeClosed(-49, 2).mapToObj(hour::plusHours))
                .flatMap(each -> each);
    }

    /** The ends of months, the weeks that two years share, and the same year of other centuries. */
    private static Stream<LocalDateTime> turns(int year) {
        LocalDateTime start = LocalDate.of(year, 1, 1).atStartOfDay();
        return Stream.of(
                        IntStream.rangeClosed(0, 12)
                                .mapToObj(start::plusMonths)
                                .flatMap(first -> Stream.of(first, first.minusDays(1), first.minus(HALF_A_SECOND))),
                        IntStream.of(-1, 2, 3)
                                .mapToObj(start::plusYears)
                                .flatMap(first -> Stream.of(first, first.minusDays(1))),
                        Stream.of(
                                LocalDate.of(LEAP_YEAR, 2, 29).atStartOfDay(),
                                start.minusYears(100).plusMonths(5),
                                start.plusYears(100).plusMonths(5)))
                .flatMap(each -> each);
    }

    /** Each hour of a day in winter and of one in summer, for zones and their daylight saving. */
    private static Stream<LocalDateTime> hours(int year) {
        return IntStream.of(1, 7)
                .boxed()
                .flatMap(month -> IntStream.range(0, 24)
                        .mapToObj(hour -> LocalDateTime.of(year, month, 15, hour, hour % 2 * 15 + 30, hour)));
    }

    private static Stream<LocalDateTime> days(int year) {
        return LocalDate.of(year, 1, 1).datesUntil(LocalDate.of(year + 1, 1, 1)).map(LocalDate::atStartOfDay);
    }

    static Stream<Datum> timesOfDay() {
        return IntStream.range(0, 24)
                .mapToObj(hour -> LocalTime.of(hour, 0))
                .flatMap(time -> Stream.of(time, time.plusMinutes(30), time.minusSeconds(1)))
                .map(Conversions::timeOfDay);
    }

    static Stream<Datum> intervals() {
        return Stream.concat(
                LongStream.of(0, 1, 59, 90, 3_599, 5_400, 86_399, 86_400, 90_000, 45 * Datum.Period.DAY)
                        .mapToObj(seconds -> new Datum.Period(0, seconds)),
                LongStream.of(1, 12, 14).mapToObj(months -> new Datum.Period(months, 0)));
    }
}
