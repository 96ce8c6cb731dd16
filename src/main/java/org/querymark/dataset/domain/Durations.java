package org.querymark.dataset.domain;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.schema.SqlType;

/**
 * The lengths of time that some queries speak of. Two dates or times drawn apart are hardly ever just so far from each
 * other, so they are placed.
 */
public final class Durations {
    private static final int MAX_PERIODS = 12;
    private static final Datum.Period DAY = new Datum.Period(0, Datum.Period.DAY);
    private static final Datum.Period SECOND = new Datum.Period(0, 1);

    private final List<Datum.Period> periods;

    /** {@code besideTimes} are the constants that may be compared with a difference of dates or times. */
    Durations(Vocabulary vocabulary, Collection<Constant> besideTimes) {
        Set<Datum.Period> found = new LinkedHashSet<>(vocabulary.intervals());
        if (Stream.of("+", "-", "age").anyMatch(vocabulary::mentions)) {
            for (Constant constant : besideTimes) {
                if (!constant.quoted() && constant.text().matches("[1-9]\\d{0,5}")) {
                    found.addAll(readings(Long.parseLong(constant.text()), vocabulary));
                }
            }
        }
        periods = found.stream().limit(MAX_PERIODS).toList();
    }

    /** A bare number is one of days, or of a unit that the queries name. */
    private static List<Datum.Period> readings(long number, Vocabulary vocabulary) {
        List<Datum.Period> readings = new ArrayList<>();
        if (number < 10_000) {
            readings.add(new Datum.Period(0, number * Datum.Period.DAY));
        }
        if (number < 150 && vocabulary.mentions("year")) {
            readings.add(new Datum.Period(12 * number, 0));
        }
        if (number < 150 && vocabulary.mentions("month")) {
            readings.add(new Datum.Period(number, 0));
        }
        if (vocabulary.mentions("hour") || vocabulary.mentions("epoch")) {
            readings.add(new Datum.Period(0, 3600 * number));
        }
        if (vocabulary.mentions("minute") || vocabulary.mentions("epoch")) {
            readings.addAll(List.of(new Datum.Period(0, 60 * number), new Datum.Period(0, number)));
        }
        return readings;
    }

    public static boolean suit(SqlType type) {
        return switch (type.kind()) {
            case DATE, TIMESTAMP, TIMESTAMPTZ, TIME -> true;
            default -> false;
        };
    }

    public boolean areNamed() {
        return !periods.isEmpty();
    }

    /** A day, if the queries name none. */
    public Datum.Period any(Random random) {
        return periods.isEmpty() ? DAY : periods.get(random.nextInt(periods.size()));
    }

    /** The values that lie one of the periods from this one, on either side, and those just beside them. */
    public List<Datum> from(Datum value, SqlType type) {
        List<Datum> values = new ArrayList<>();
        for (Datum.Period period : periods) {
            for (int direction : List.of(1, -1)) {
                for (int side = -1; side <= 1; side++) {
                    values.add(shifted(shifted(value, period, direction), step(type), side));
                }
            }
        }
        return values;
    }

    private static Datum.Period step(SqlType type) {
        return type.kind() == SqlType.Kind.DATE ? DAY : SECOND;
    }

    /** The value so many periods on, or back. */
    public static Datum shifted(Datum value, Datum.Period period, int times) {
        if (value instanceof Datum.Moment moment) {
            return new Datum.Moment(
                    moment.value().plusMonths(times * period.months()).plusSeconds(times * period.seconds()));
        }
        return Conversions.read(value.text(), SqlType.named("time"))
                .map(time -> Conversions.timeOfDay(LocalTime.parse(time.text()).plusSeconds(times * period.seconds())))
                .orElse(value);
    }

    /** The value itself half of the time, and else the next one of its type on either side. */
    public static Datum blurred(Datum value, SqlType type, Random random) {
        int side = random.nextBoolean() ? 0 : random.nextBoolean() ? 1 : -1;
        return shifted(value, step(type), side);
    }
}
