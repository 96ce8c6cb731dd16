package org.querymark.dataset.engine;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.query.Comparison;

/** Simulates the common built-in functions. */
final class Builtins {
    private static final int MAX_LENGTH = 1_000;
    private static final int MAX_ARGUMENT = 10_000;

    /** A function of values. */
    interface Builtin {
        Datum apply(List<Datum> arguments);
    }

    private Builtins() {}

    static Builtin named(String name) {
        Builtin function = unbounded(name);
        return values -> bounded(function.apply(values));
    }

    /** An answer is untrusted, and could otherwise double a string until the grader's memory is gone. */
    static Datum bounded(Datum value) {
        if (value instanceof Datum.Text && value.text().length() > MAX_LENGTH) {
            throw SimulationStop.tooLong();
        }
        return value;
    }

    private static Builtin unbounded(String name) {
        return switch (name) {
            case "nullif" ->
                values -> ConditionCompiler.compare(Comparison.Operator.EQUAL, values.get(0), values.get(1))
                                .isTrue()
                        ? Datum.NULL
                        : values.get(0);
            case "greatest" ->
                values -> present(values).max(Comparator.naturalOrder()).orElse(Datum.NULL);
            case "least" ->
                values -> present(values).min(Comparator.naturalOrder()).orElse(Datum.NULL);
            case "concat" -> values -> joined("", values);
            case "concat_ws" ->
                values -> values.get(0).isNull()
                        ? Datum.NULL
                        : joined(values.get(0).text(), values.subList(1, values.size()));
            case "array_append", "array_cat", "array_prepend" -> values -> concatenate(values.get(0), values.get(1));
            default -> {
                Builtin strict = strict(name);
                yield values -> values.contains(Datum.NULL) ? Datum.NULL : strict.apply(values);
            }
        };
    }

    private static Builtin strict(String name) {
        return switch (name) {
            case "lower" -> ofText(text -> text.toLowerCase(Locale.ROOT));
            case "upper" -> ofText(text -> text.toUpperCase(Locale.ROOT));
            case "reverse" -> ofText(text -> new StringBuilder(text).reverse().toString());
            case "trim", "btrim" -> values -> trimmed(values, true, true);
            case "ltrim" -> values -> trimmed(values, true, false);
            case "rtrim" -> values -> trimmed(values, false, true);
            case "length", "char_length", "character_length" ->
                values -> Datum.of(text(values, 0).length());
            case "strpos" -> values -> Datum.of(text(values, 0).indexOf(text(values, 1)) + 1L);
            case "starts_with" -> values -> Datum.of(text(values, 0).startsWith(text(values, 1)));
            case "replace" ->
                values -> text(values, 1).isEmpty()
                        ? values.get(0)
                        : new Datum.Text(bounded(values.get(0)).text().replace(text(values, 1), text(values, 2)));
            case "translate" -> values -> translated(text(values, 0), text(values, 1), text(values, 2));
            case "substr", "substring" ->
                values -> slice(
                        text(values, 0),
                        whole(values, 1) - 1,
                        values.size() > 2 ? whole(values, 2) : Integer.MAX_VALUE / 2);
            case "left" -> values -> slice(text(values, 0), 0, kept(values));
            case "right" ->
                values -> slice(text(values, 0), text(values, 0).length() - kept(values), Integer.MAX_VALUE / 2);
            case "lpad" -> values -> padded(values, true);
            case "rpad" -> values -> padded(values, false);
            case "abs" -> values -> new Datum.Decimal(values.get(0).number().abs());
            case "sign" -> values -> Datum.of(values.get(0).number().signum());
            case "round" -> rounding(RoundingMode.HALF_UP);
            case "trunc" -> rounding(RoundingMode.DOWN);
            case "floor" -> rounding(RoundingMode.FLOOR);
            case "ceil", "ceiling" -> rounding(RoundingMode.CEILING);
            case "mod" -> values -> Arithmetic.apply("%", values.get(0), values.get(1), true);
            case "div" -> values -> Arithmetic.apply("/", values.get(0), values.get(1), true);
            case "pow", "power" -> values -> Arithmetic.apply("^", values.get(0), values.get(1), false);
            case "sqrt" ->
                values -> new Datum.Decimal(
                        Arithmetic.finite(Math.sqrt(values.get(0).number().doubleValue())));
            case "date_part" -> values -> field(text(values, 0), values.get(1));
            case "date_trunc" -> values -> new Datum.Moment(truncated(text(values, 0), moment(values.get(1))));
            case "date" -> values -> new Datum.Moment(truncated("day", moment(values.get(0))));
            case "make_date" ->
                values -> new Datum.Moment(LocalDate.of(whole(values, 0), whole(values, 1), whole(values, 2))
                        .atStartOfDay());
            case "cardinality", "array_length" ->
                values -> Datum.of(elements(values.get(0)).size());
            default -> throw SimulationStop.unsupported();
        };
    }

    /** The operator {@code ||}, where one side is an array or both are printed already. */
    static Datum concatenate(Datum left, Datum right) {
        if (left instanceof Datum.Array || right instanceof Datum.Array) {
            List<Datum> elements =
                    new ArrayList<>(left instanceof Datum.Array array ? array.elements() : List.of(left));
            elements.addAll(right instanceof Datum.Array array ? array.elements() : List.of(right));
            return new Datum.Array(elements);
        }
        if (left.isNull() || right.isNull()) {
            return Datum.NULL;
        }
        return bounded(new Datum.Text(left.text() + right.text()));
    }

    static List<Datum> elements(Datum value) {
        if (value instanceof Datum.Array array) {
            return array.elements();
        }
        throw SimulationStop.unsupported();
    }

    private static Stream<Datum> present(List<Datum> values) {
        return values.stream().filter(value -> !value.isNull());
    }

    private static Datum joined(String separator, List<Datum> values) {
        return new Datum.Text(present(values).map(Datum::text).collect(Collectors.joining(separator)));
    }

    private static Builtin ofText(UnaryOperator<String> function) {
        return values -> new Datum.Text(function.apply(text(values, 0)));
    }

    private static Builtin rounding(RoundingMode mode) {
        return values -> new Datum.Decimal(values.get(0)
                .number()
                .setScale(
                        values.size() > 1
                                ? Math.max(-Arithmetic.MAX_DIGITS, Math.min(Arithmetic.MAX_DIGITS, whole(values, 1)))
                                : 0,
                        mode));
    }

    private static String text(List<Datum> values, int position) {
        return values.get(position).text();
    }

    private static int whole(List<Datum> values, int position) {
        BigDecimal number = values.get(position).number();
        if (number.abs().compareTo(BigDecimal.valueOf(MAX_ARGUMENT)) > 0) {
            throw SimulationStop.tooLong();
        }
        return number.intValue();
    }

    private static int kept(List<Datum> values) {
        int count = whole(values, 1);
        return count >= 0 ? count : Math.max(0, text(values, 0).length() + count);
    }

    private static Datum slice(String text, int start, int length) {
        if (length < 0) {
            throw SimulationStop.error();
        }
        int end = Math.max(0, Math.min(text.length(), start + length));
        return new Datum.Text(text.substring(Math.min(end, Math.max(0, start)), end));
    }

    private static Datum translated(String text, String from, String to) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            int position = from.indexOf(text.charAt(i));
            if (position < to.length()) {
                result.append(position < 0 ? text.charAt(i) : to.charAt(position));
            }
        }
        return new Datum.Text(result.toString());
    }

    private static Datum trimmed(List<Datum> values, boolean leading, boolean trailing) {
        String text = text(values, 0);
        String unwanted = values.size() > 1 ? text(values, 1) : " ";
        int start = 0;
        int end = text.length();
        while (leading && start < end && unwanted.indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        while (trailing && start < end && unwanted.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return new Datum.Text(text.substring(start, end));
    }

    private static Datum padded(List<Datum> values, boolean leading) {
        String text = text(values, 0);
        String fill = values.size() > 2 ? text(values, 2) : " ";
        int length = Math.max(0, whole(values, 1));
        int missing = length - text.length();
        if (missing <= 0 || fill.isEmpty()) {
            return slice(text, 0, length);
        }
        String padding = fill.repeat(missing / fill.length() + 1).substring(0, missing);
        return new Datum.Text(leading ? padding + text : text + padding);
    }

    private static LocalDateTime moment(Datum value) {
        if (value instanceof Datum.Moment moment) {
            return moment.value();
        }
        throw SimulationStop.unsupported();
    }

    private static Datum field(String name, Datum value) {
        LocalDateTime moment = moment(value);
        return Datum.of(
                switch (name.toLowerCase(Locale.ROOT)) {
                    case "year" -> moment.getYear();
                    case "quarter" -> (moment.getMonthValue() + 2) / 3;
                    case "month" -> moment.getMonthValue();
                    case "day" -> moment.getDayOfMonth();
                    case "hour" -> moment.getHour();
                    case "minute" -> moment.getMinute();
                    case "dow" -> moment.getDayOfWeek().getValue() % 7;
                    case "isodow" -> moment.getDayOfWeek().getValue();
                    case "doy" -> moment.getDayOfYear();
                    case "epoch" -> moment.toEpochSecond(ZoneOffset.UTC);
                    default -> throw SimulationStop.unsupported();
                });
    }

    private static LocalDateTime truncated(String unit, LocalDateTime moment) {
        LocalDateTime day = moment.truncatedTo(ChronoUnit.DAYS);
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "year" -> day.withDayOfYear(1);
            case "month" -> day.withDayOfMonth(1);
            case "week" -> day.minusDays(day.getDayOfWeek().getValue() - 1L);
            case "day" -> day;
            case "hour" -> moment.truncatedTo(ChronoUnit.HOURS);
            default -> throw SimulationStop.unsupported();
        };
    }
}
