package org.querymark.edge.premise;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.querymark.dataset.domain.Constant;
import org.querymark.dataset.domain.Vocabulary;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.mistake.MistakeKind;
import org.querymark.schema.NameHints;
import org.querymark.schema.SqlType;
import org.querymark.support.Lists;

/** Numbers are positive, whole, on a short scale or consecutive, and a timestamp that holds dates has no time of day. */
final class NumberPremises {
    private static final int MIN_ROWS = 5;
    private static final int MIN_ROWS_FOR_SCALE = 10;
    private static final int MAX_STEPS_OF_SCALE = 12;
    private static final BigDecimal MAX_OF_SCALE = BigDecimal.valueOf(100);
    private static final Set<Datum> USUAL_TOPS = Set.of(Datum.of(5), Datum.of(10), Datum.of(100));

    private final Tables tables;
    private final ColumnId column;
    private final SqlType type;
    private final String name;
    private final List<Datum> sample;

    private NumberPremises(Tables tables, ColumnId column) {
        this.tables = tables;
        this.column = column;
        this.type = tables.column(column).type();
        this.name = tables.sql(column);
        this.sample = tables.sampleOf(column);
    }

    /** {@code stepped} says whether the model answer goes from one of the column's numbers to the next. */
    static List<Premise> of(Tables tables, ColumnId column, boolean stepped) {
        NumberPremises premises = new NumberPremises(tables, column);
        if (premises.type.kind() == SqlType.Kind.TIMESTAMP) {
            return premises.midnight().stream().toList();
        }
        // NaN and infinity are kept as text.
        if (!premises.type.isNumber() || !premises.sample.stream().allMatch(Datum.Decimal.class::isInstance)) {
            return List.of();
        }
        return Stream.of(premises.positive(), premises.whole(), premises.onScale(), premises.consecutive(stepped))
                .flatMap(Optional::stream)
                .filter(premise -> premise.rule().holdsIn(tables.sample()))
                .toList();
    }

    /** The numbers that the queries compare the column with. */
    private List<BigDecimal> bounds(Vocabulary queries) {
        return queries.constants(tables.column(column).name()).stream()
                .filter(constant -> constant.use() == Constant.Use.COMPARED)
                .flatMap(constant -> Conversions.read(constant.text(), SqlType.NUMERIC).stream())
                .map(Datum::number)
                .toList();
    }

    private Premise premise(String what, Predicate<BigDecimal> isUsual, List<Datum> examples, String check) {
        String when = tables.fullName(column) + " " + what;
        ValueRule rule = new ValueRule(column, value -> value.isNull() || isUsual.test(value.number()), examples);
        return tables.checked(premise(when, rule), column.table(), check);
    }

    private Premise premise(String when, Rule rule) {
        return tables.premise(MistakeKind.UNUSUAL_NUMBERS, List.of(column), when, rule);
    }

    private Optional<Premise> positive() {
        int least = sample.contains(Datum.of(0)) ? 0 : 1;
        if (bounds(tables.model()).stream().anyMatch(bound -> bound.signum() < 0)) {
            return Optional.empty();
        }
        return Optional.of(premise(
                least == 0 ? "is negative" : "is zero or negative",
                number -> number.signum() >= least,
                List.of(),
                name + (least == 0 ? " >= 0" : " > 0")));
    }

    /** A declared scale says that there are fractions. */
    private Optional<Premise> whole() {
        boolean likely = sample.size() >= MIN_ROWS
                || NameHints.isCounted(tables.column(column).name());
        if (!likely
                || type.isWholeNumber()
                || type.scale() > 0
                || bounds(tables.model()).stream().anyMatch(bound -> bound.scale() > 0)) {
            return Optional.empty();
        }
        return Optional.of(
                premise("has a fraction", number -> number.scale() <= 0, List.of(), name + " = floor(" + name + ")"));
    }

    /** Stars from 1 to 5, or ratings up to 10. The scale takes in the model answer's bounds, which must be tested. */
    private Optional<Premise> onScale() {
        if (sample.size() < MIN_ROWS_FOR_SCALE || tables.isIdOrReference(column)) {
            return Optional.empty();
        }
        Datum top = Collections.max(sample);
        List<BigDecimal> known = Lists.concat(Lists.map(sample, Datum::number), bounds(tables.model()));
        BigDecimal high = Collections.max(known);
        BigDecimal least = Collections.min(known);
        boolean isShort = type.isWholeNumber()
                && 2 * new HashSet<>(sample).size() <= sample.size()
                && high.compareTo(MAX_OF_SCALE) <= 0
                && high.subtract(least).compareTo(BigDecimal.valueOf(MAX_STEPS_OF_SCALE)) < 0;
        if (least.signum() < 0 || !(isShort || (USUAL_TOPS.contains(top) && high.compareTo(top.number()) == 0))) {
            return Optional.empty();
        }
        BigDecimal low = isShort ? least : BigDecimal.ZERO;
        // The words give only what the sample rows show, since the bounds may be the model answer's.
        Premise premise = premise(
                "lies outside the range of the sample data",
                number -> number.compareTo(low) >= 0 && number.compareTo(high) <= 0,
                sample.stream().distinct().limit(MAX_STEPS_OF_SCALE).toList(),
                name + " BETWEEN " + low.toPlainString() + " AND " + high.toPlainString());
        return Optional.of(premise.onlyFor(queries -> bounds(queries).stream()
                .allMatch(bound -> bound.signum() >= 0 && bound.compareTo(high.add(BigDecimal.ONE)) <= 0)));
    }

    private Optional<Premise> consecutive(boolean stepped) {
        return stepped && type.isWholeNumber() && tables.id(column.table()).equals(Optional.of(column))
                ? Optional.of(premise(tables.fullName(column) + " has gaps", new SequenceRule(column)))
                : Optional.empty();
    }

    /** Unless the sample rows hold dates alone, the type says plainly that there are times. */
    private Optional<Premise> midnight() {
        if (tables.model().constants(tables.column(column).name()).stream()
                .anyMatch(constant -> constant.text().matches(".*\\d:\\d.*"))) {
            return Optional.empty();
        }
        ValueRule rule = new ValueRule(
                column,
                value -> !(value instanceof Datum.Moment moment) || moment.isMidnight(),
                odd -> List.of(new Datum.Moment(((Datum.Moment) odd).value().truncatedTo(ChronoUnit.DAYS))));
        String when = tables.fullName(column) + " has a time of day";
        return Optional.of(
                sample.size() >= MIN_ROWS && rule.holdsIn(tables.sample())
                        ? tables.checked(
                                premise(when, rule), column.table(), name + " = date_trunc('day', " + name + ")")
                        : Premise.of(MistakeKind.MISSED_CASE, "time of day", when, rule)
                                .onlyFor(queries -> tables.isRead(column, queries)));
    }
}
