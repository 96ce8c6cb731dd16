package org.querymark.sqlite.reader;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.querymark.query.Cast;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Row;
import org.querymark.schema.SqlType;
import org.querymark.sqlite.text.Affinity;

/** Spells out how SQLite converts a value to what its place needs. */
final class Coercions {
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{1,15})?");
    private static final Pattern DAY = Pattern.compile("[1-9]\\d{3}-\\d\\d-\\d\\d");
    private static final Pattern MOMENT = Pattern.compile(DAY + " ([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d");

    private final Reading reading;

    Coercions(Reading reading) {
        this.reading = reading;
    }

    /** A condition is 1 or 0. */
    Value value(Value value) {
        if (value.storage() != Storage.TRUTH) {
            return value;
        }
        Expression number = value.node() instanceof Literal truth
                ? Literal.of(truth.equals(Literal.TRUE) ? 1 : 0)
                : new Cast(value.node(), SqlType.INTEGER);
        return reading.spelt(number, Storage.INTEGER, value);
    }

    /** A number is true unless it is 0. A text counts as the number that it starts with. */
    Expression condition(Value value) {
        if (value.storage() == Storage.TRUTH || value.storage() == Storage.NULL) {
            return value.node();
        }
        if (value.node() instanceof Cast cast
                && cast.operand().type().equals(SqlType.BOOLEAN)
                && value.storage() == Storage.INTEGER) {
            return reading.spelt(cast.operand(), Storage.TRUTH, value).node();
        }
        Expression test = value.storage().isNumber()
                ? new Comparison(Comparison.Operator.NOT_EQUAL, value.node(), Literal.of(0))
                : Value.opaque(Storage.TRUTH, "not not ?", List.of(value)).node();
        return reading.spelt(test, Storage.TRUTH, value).node();
    }

    /** The value as text, if both systems print it alike. */
    Optional<Value> text(Value value) {
        return switch (value.storage()) {
            case TEXT, NULL -> Optional.of(value);
            case INTEGER, DATE, TIMESTAMP ->
                Optional.of(reading.spelt(new Cast(value.node(), SqlType.TEXT), Storage.TEXT, value));
            default -> Optional.empty();
        };
    }

    /** The two as the tree must have them to compare as they do in SQLite; nothing if it cannot. */
    Optional<List<Value>> compared(Value left, Value right) {
        return beside(left, right)
                .map(converted -> List.of(left, converted))
                .or(() -> beside(right, left).map(converted -> List.of(converted, right)))
                .or(() ->
                        isDateBesideText(left, right) ? text(left).map(text -> List.of(text, right)) : Optional.empty())
                .or(() -> isDateBesideText(right, left)
                        ? text(right).map(text -> List.of(left, text))
                        : Optional.empty());
    }

    /** What {@code other} is compared as, if {@code fixed} needs no conversion. */
    Optional<Value> beside(Value fixed, Value other) {
        if (areAlike(fixed, other)) {
            return Optional.of(other);
        }
        String text = other.text().orElse("");
        if (fixed.storage().isNumber()
                && fixed.affinity().isNumeric()
                && PLAIN_NUMBER.matcher(text).matches()) {
            return Optional.of(reading.spelt(new Literal(Literal.Kind.NUMBER, text), Storage.NUMBER, other));
        }
        if (fixed.storage() == Storage.TEXT
                && fixed.affinity() == Affinity.TEXT
                && other.storage() == Storage.INTEGER) {
            return other.number().map(number -> reading.spelt(Literal.of(number.toPlainString()), Storage.TEXT, other));
        }
        Pattern form = fixed.storage() == Storage.DATE ? DAY : fixed.storage() == Storage.TIMESTAMP ? MOMENT : null;
        return form != null && form.matcher(text).matches() && isDay(text) ? Optional.of(other) : Optional.empty();
    }

    /** Whether SQLite converts neither, and orders them as PostgreSQL does. */
    static boolean areAlike(Value one, Value other) {
        if (one.node() instanceof Row || other.node() instanceof Row) {
            return false;
        }
        Storage both = one.storage().or(other.storage());
        if (both == Storage.TEXT
                && one.affinity().isNumeric() != other.affinity().isNumeric()) {
            return staysText(one) || staysText(other);
        }
        return both != Storage.ANY;
    }

    private static boolean isDateBesideText(Value date, Value other) {
        return (date.storage() == Storage.DATE || date.storage() == Storage.TIMESTAMP) && staysText(other);
    }

    private static boolean staysText(Value value) {
        return value.text().filter(text -> !Affinity.readsAsNumber(text)).isPresent();
    }

    private static boolean isDay(String text) {
        try {
            return LocalDate.parse(text.substring(0, 10)).getYear() > 0;
        } catch (DateTimeException noSuchDay) {
            return false;
        }
    }
}
