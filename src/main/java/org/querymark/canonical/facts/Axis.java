package org.querymark.canonical.facts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.querymark.canonical.facts.ValueSet.Cut;
import org.querymark.query.Comparison;
import org.querymark.query.Comparison.Operator;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.schema.SqlType.Kind;

/**
 * The values that an expression ranges over, laid out in a row. Text has no order here, since that would depend on the
 * collation. Floating-point numbers have no axis, since a constant may be rounded to meet them.
 *
 * @param step the distance between neighbouring values; zero if there is always one in between
 */
record Axis(Kind kind, BigDecimal step) {
    private static final int MAX_DIGITS = 60;
    private static final Pattern MOMENT =
            Pattern.compile("(?!0000|0001|9999)\\d{4}-\\d\\d-\\d\\d( \\d\\d:\\d\\d:\\d\\d)?");
    private static final DateTimeFormatter TO_THE_SECOND =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    static Optional<Axis> of(Expression subject) {
        Kind kind = subject.type().kind();
        return switch (kind) {
            case INTEGER, NUMERIC -> Optional.of(new Axis(Kind.NUMERIC, Steps.of(subject)));
            case DATE -> Optional.of(new Axis(kind, BigDecimal.ONE));
            case TIMESTAMP, TEXT, CHAR, ENUM -> Optional.of(new Axis(kind, BigDecimal.ZERO));
            default -> Optional.empty();
        };
    }

    boolean isOrdered() {
        return kind == Kind.NUMERIC || kind == Kind.DATE || kind == Kind.TIMESTAMP;
    }

    /** The values {@code v} for which {@code v operator constant} is true. */
    Optional<ValueSet> where(Operator operator, Literal constant) {
        if (!isOrdered() && operator != Operator.EQUAL && operator != Operator.NOT_EQUAL) {
            return Optional.empty();
        }
        return place(constant).flatMap(place -> {
            ValueSet atLeast = ValueSet.above(before(place));
            ValueSet atMost = ValueSet.below(after(place));
            return switch (operator) {
                case EQUAL -> Optional.of(atLeast.intersection(atMost));
                case NOT_EQUAL -> Optional.of(atLeast.intersection(atMost).complement());
                case LESS -> Optional.of(atLeast.complement());
                case LESS_OR_EQUAL -> Optional.of(atMost);
                case GREATER -> Optional.of(atMost.complement());
                case GREATER_OR_EQUAL -> Optional.of(atLeast);
                case DISTINCT, NOT_DISTINCT -> Optional.empty();
            };
        });
    }

    private Optional<Cut> place(Literal constant) {
        if (kind == Kind.NUMERIC) {
            return constant.kind() == Literal.Kind.NUMBER && isModest(constant.number())
                    ? Optional.of(new Cut(constant.number(), "", false))
                    : Optional.empty();
        }
        if (constant.kind() != Literal.Kind.STRING) {
            return Optional.empty();
        }
        if (isOrdered()) {
            return moment(constant.text()).map(moment -> new Cut(BigDecimal.valueOf(moment), "", false));
        }
        String text = kind == Kind.CHAR ? constant.text().replaceFirst(" +\\z", "") : constant.text();
        return Optional.of(new Cut(BigDecimal.ZERO, text, false));
    }

    private static boolean isModest(BigDecimal number) {
        return Math.abs((long) number.scale()) <= MAX_DIGITS && number.precision() <= MAX_DIGITS;
    }

    private Optional<Long> moment(String text) {
        if (!MOMENT.matcher(text).matches()) {
            return Optional.empty();
        }
        try {
            LocalDateTime moment =
                    LocalDateTime.parse(text.contains(" ") ? text.replace(' ', 'T') : text + "T00:00:00");
            return Optional.of(
                    kind == Kind.DATE ? moment.toLocalDate().toEpochDay() : moment.toEpochSecond(ZoneOffset.UTC));
        } catch (DateTimeParseException notADate) {
            return Optional.empty();
        }
    }

    /** With a step, every cut lies just before a value of the type, so that equal sets have equal cuts. */
    private Cut before(Cut place) {
        return step.signum() == 0 ? place : stepped(place, RoundingMode.CEILING, BigDecimal.ZERO);
    }

    private Cut after(Cut place) {
        return step.signum() == 0
                ? new Cut(place.number(), place.text(), true)
                : stepped(place, RoundingMode.FLOOR, step);
    }

    private Cut stepped(Cut place, RoundingMode rounding, BigDecimal shift) {
        return new Cut(place.number().setScale(step.scale(), rounding).add(shift), "", false);
    }

    boolean isOneValue(Cut low, Cut high) {
        return !low.after() && after(low).equals(high);
    }

    Comparison lowerBound(Expression subject, Cut cut) {
        return new Comparison(cut.after() ? Operator.LESS : Operator.LESS_OR_EQUAL, constant(cut), subject);
    }

    Comparison upperBound(Expression subject, Cut cut) {
        if (step.signum() != 0) {
            return new Comparison(
                    Operator.LESS_OR_EQUAL,
                    subject,
                    constant(new Cut(cut.number().subtract(step), "", false)));
        }
        return new Comparison(cut.after() ? Operator.LESS_OR_EQUAL : Operator.LESS, subject, constant(cut));
    }

    Literal constant(Cut cut) {
        return switch (kind) {
            case NUMERIC -> Literal.of(cut.number());
            case DATE ->
                Literal.of(LocalDate.ofEpochDay(cut.number().longValue()).toString());
            case TIMESTAMP ->
                Literal.of(TO_THE_SECOND.format(
                        LocalDateTime.ofEpochSecond(cut.number().longValue(), 0, ZoneOffset.UTC)));
            default -> Literal.of(cut.text());
        };
    }
}
