package org.querymark.dataset.domain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.querymark.dataset.constraint.Constraints;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.schema.Column;

/** Gathers the values of one {@link ColumnGroup}, from the queries' constants, the sample data and the columns' types. */
final class ColumnGroupValues {
    private static final List<String> TRIMMINGS = List.of("trim", "btrim", "ltrim", "rtrim");
    private static final List<String> ROUNDINGS =
            List.of("round", "trunc", "floor", "ceil", "ceiling", "cast", "::", "to_char");
    private static final List<String> TRUNCATIONS = List.of("date", "date_trunc", "date_part", "extract", "to_char");
    private static final List<String> SPREADS =
            List.of("stddev", "stddev_samp", "stddev_pop", "variance", "var_samp", "var_pop");

    private final Vocabulary vocabulary;
    private final List<Datum> hits = new ArrayList<>();
    private final List<Datum> near = new ArrayList<>();

    /** They follow the near values, of which some searches take only the first few. */
    private final List<Datum> compound = new ArrayList<>();

    private ColumnGroupValues(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** {@code named} are the tables that the queries read. */
    static ColumnGroup of(
            List<ColumnId> members,
            List<Integer> named,
            Constraints constraints,
            PlainValues plain,
            Vocabulary vocabulary) {
        ColumnGroupValues values = new ColumnGroupValues(vocabulary);
        List<Datum> usual = new ArrayList<>();
        List<Datum> odd = new ArrayList<>();
        boolean identifying = false;
        boolean read = false;
        for (ColumnId columnId : members) {
            Column column = columnId.in(constraints.schema());
            usual.addAll(plain.of(columnId));
            identifying |= constraints.keys(columnId.table()).stream().anyMatch(key -> key.contains(columnId.column()));
            boolean mentioned = named.contains(columnId.table()) && vocabulary.mentions(column.name());
            read |= mentioned || (named.contains(columnId.table()) && vocabulary.readsUnnamedColumns());
            Datum example = plain.of(columnId).isEmpty()
                    ? InventedValues.nth(column, 0)
                    : plain.of(columnId).get(0);
            odd.addAll(InventedValues.odd(column.type(), example));
            odd.addAll(plain.atBounds(columnId));
            // Whatever a schema without sample rows would get stays within reach.
            odd.addAll(List.of(InventedValues.nth(column, 0), InventedValues.nth(column, 1)));
            if (column.type().isString() && TRIMMINGS.stream().anyMatch(vocabulary::mentions)) {
                values.near.addAll(List.of(new Datum.Text(example.text() + " "), new Datum.Text(" " + example.text())));
            }
            if (mentioned) {
                values.suggest(column, example);
            }
        }
        values.near.addAll(values.compound);
        values.near.removeAll(values.hits);
        return new ColumnGroup(
                members,
                usable(values.hits, members, constraints),
                usable(values.near, members, constraints),
                usual.stream().distinct().toList(),
                usable(odd, members, constraints),
                identifying,
                read);
    }

    private void suggest(Column column, Datum example) {
        Set<Constant> own = vocabulary.constants(column.name());
        if (column.type().name().startsWith("json")) {
            hits.addAll(Neighbours.objects(own));
            return;
        }
        if (column.type().isString()) {
            compound.addAll(CompoundTexts.of(own, example.text()));
        }
        if (example instanceof Datum.Moment moment && TRUNCATIONS.stream().anyMatch(vocabulary::mentions)) {
            // Moments of one hour and of one day: a group by the day holds them all, and one by the column does not.
            LocalDateTime morning = moment.value().toLocalDate().atTime(9, 0);
            Stream.of(0, 20, 300)
                    .map(morning::plusMinutes)
                    .map(Datum.Moment::new)
                    .forEach(compound::add);
        }
        if (ROUNDINGS.stream().anyMatch(vocabulary::mentions)) {
            near.addAll(InventedValues.fractions(column.type(), example));
        }
        Stream.concat(own.stream(), vocabulary.looseConstants().stream()).forEach(constant -> {
            Neighbours found = Neighbours.of(constant, column.type(), example);
            boolean likely = own.contains(constant) || (constant.quoted() && own.isEmpty());
            (likely ? hits : near).addAll(found.hits());
            near.addAll(found.near());
            if (column.type().isNumber() && SPREADS.stream().anyMatch(vocabulary::mentions)) {
                found.hits().forEach(this::spreadBy);
            }
        });
    }

    /** The standard deviation of 0, d and 2d is d, and so is that of the population 0 and 2d. */
    private void spreadBy(Datum bound) {
        BigDecimal size = bound.number().abs();
        BigDecimal root = size.sqrt(MathContext.DECIMAL32).setScale(0, RoundingMode.CEILING);
        BigDecimal step =
                SPREADS.stream().filter(vocabulary::mentions).allMatch(name -> name.startsWith("var")) ? root : size;
        Stream.of(BigDecimal.ZERO, step, step.add(step)).map(Datum.Decimal::new).forEach(hits::add);
    }

    private static List<Datum> usable(List<Datum> values, List<ColumnId> members, Constraints constraints) {
        return values.stream()
                .distinct()
                .filter(value -> members.stream()
                        .anyMatch(columnId -> constraints.admits(columnId, value)
                                && constraints.isOfType(
                                        value, columnId.in(constraints.schema()).type())))
                .toList();
    }
}
