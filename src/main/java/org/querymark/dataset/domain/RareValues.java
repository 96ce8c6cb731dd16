package org.querymark.dataset.domain;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.schema.Column;
import org.querymark.schema.SqlType;

/**
 * Hundreds of values of one column, for a sweep: the edges of its type, and whatever lies near the queries' constants.
 * They depend little on the sample data, which therefore cannot make them weaker.
 */
public final class RareValues {
    private static final int MAX_VALUES = 600;
    private static final int MAX_CONSTANTS = 6;

    private RareValues() {}

    /**
     * The likeliest first.
     *
     * @param present the values that the column will be computed with, and its own so far
     * @param casts the types to which the queries cast the column
     */
    public static List<Datum> of(ColumnId columnId, Domains domains, List<Datum> present, List<SqlType> casts) {
        Column column = columnId.in(domains.schema());
        SqlType type = column.type();
        Vocabulary vocabulary = domains.vocabulary();
        List<Constant> constants = vocabulary.constantsFor(column.name());
        List<BigDecimal> numbers = constants.stream()
                .flatMap(constant -> Conversions.read(constant.text(), SqlType.NUMERIC).stream())
                .distinct()
                .map(Datum::number)
                .limit(MAX_CONSTANTS)
                .toList();
        List<String> texts = constants.stream()
                .filter(Constant::quoted)
                .map(Constant::text)
                .distinct()
                .limit(MAX_CONSTANTS)
                .toList();
        List<String> others = present.stream()
                .filter(Datum.Text.class::isInstance)
                .map(Datum::text)
                .toList();
        ColumnGroup group = domains.group(columnId);
        Stream<Datum> rare = switch (type.kind()) {
            case INTEGER, NUMERIC, FLOAT ->
                RareNumbers.of(type, numbers, present, casts).map(Datum.Decimal::new);
            case TEXT, CHAR ->
                RareTexts.of(texts, numbers, others, group.hits()).map(Datum.Text::new);
            case DATE, TIMESTAMP, TIMESTAMPTZ -> new RareMoments(type, domains).of(texts, numbers, present);
            case TIME -> RareMoments.timesOfDay();
            case INTERVAL -> RareMoments.intervals();
            case BOOLEAN, ENUM -> Stream.empty();
            case UNTYPED, OTHER ->
                new StructuredValues(texts, numbers, others).of(type).map(Datum.Text::new);
        };
        Stream<Datum> invented = IntStream.range(0, Math.max(3, type.labels().size()))
                .mapToObj(number -> InventedValues.nth(column, number));
        List<Datum> values = Stream.of(group.hits().stream(), rare, group.near().stream(), invented)
                .flatMap(each -> each)
                .distinct()
                .filter(value -> Conversions.fits(value, column))
                .limit(MAX_VALUES)
                .toList();
        return domains.constraints().ofType(values, type);
    }
}
