package org.querymark.dataset.domain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.schema.SqlType;

/** Numbers that bring arithmetic, rounding and casts onto their bounds. */
final class RareNumbers {
    /** The square of a greater number would overflow an integer, which no sound answer need fear. */
    private static final BigDecimal PLAUSIBLE = BigDecimal.valueOf(10_000);
    /** A cast that holds this much is wide enough, unless the column was declared to hold more. */
    private static final BigDecimal WIDE = BigDecimal.valueOf(1_000_000);

    private static final int DENSE = 100;
    private static final int FINEST_SCALE = 6;
    private static final int MAX_OPERANDS = 5;
    private static final List<String> FRACTIONS = List.of(
            "0.5",
            "1.5",
            "2.5",
            "-0.5",
            "-1.5",
            "-2.4",
            "0.05",
            "1.005",
            "1.0005",
            "1.00005",
            "2.123456",
            "7.654321",
            "9.994",
            "9.996",
            "0.000001");

    private RareNumbers() {}

    static Stream<BigDecimal> of(SqlType type, List<BigDecimal> constants, List<Datum> present, List<SqlType> casts) {
        int scale = type.isWholeNumber()
                ? 0
                : type.scale() >= 0 ? type.scale() : type.name().equals("real") ? 3 : FINEST_SCALE;
        List<BigDecimal> operands = Stream.concat(
                        present.stream().filter(Datum.Decimal.class::isInstance).map(Datum::number), constants.stream())
                .filter(number -> number.signum() != 0)
                .distinct()
                .limit(MAX_OPERANDS)
                .toList();
        BigDecimal greatest = constants.stream()
                .map(constant -> constant.abs().add(constant.abs()))
                .reduce(PLAUSIBLE, BigDecimal::max);
        Stream<BigDecimal> near = Stream.concat(
                        constants.stream(), constants.stream().flatMap(constant -> inverses(constant, operands)))
                .flatMap(number -> around(number, scale));
        Stream<BigDecimal> any = Stream.concat(
                FRACTIONS.stream().map(BigDecimal::new),
                IntStream.concat(IntStream.rangeClosed(-3, DENSE), IntStream.of(365, 999, 1000, 1001, 1234, 9999))
                        .mapToObj(BigDecimal::valueOf));
        return Stream.concat(
                        casts.stream().flatMap(cast -> beyond(cast, type).stream()),
                        Stream.concat(near, any).filter(number -> number.abs().compareTo(greatest) <= 0))
                .map(number -> number.setScale(scale, RoundingMode.DOWN));
    }

    /** The numbers from which one operation leads to the constant. */
    private static Stream<BigDecimal> inverses(BigDecimal constant, List<BigDecimal> operands) {
        return Stream.concat(
                Stream.of(constant.negate(), constant.pow(2), constant.abs().sqrt(MathContext.DECIMAL32)),
                operands.stream()
                        .flatMap(operand -> Stream.of(
                                constant.add(operand),
                                constant.subtract(operand),
                                constant.multiply(operand),
                                constant.divide(operand, MathContext.DECIMAL32))));
    }

    private static Stream<BigDecimal> around(BigDecimal number, int scale) {
        BigDecimal step = BigDecimal.ONE.movePointLeft(scale);
        return Stream.of(number, number.add(step), number.subtract(step));
    }

    /** The least whole number that the cast cannot hold. */
    private static Optional<BigDecimal> beyond(SqlType cast, SqlType column) {
        if (cast.kind() != SqlType.Kind.INTEGER && !(cast.kind() == SqlType.Kind.NUMERIC && cast.size() >= 0)) {
            return Optional.empty();
        }
        BigDecimal least =
                Conversions.greatest(cast).setScale(0, RoundingMode.DOWN).add(BigDecimal.ONE);
        boolean declared = column.name().equals("bigint") || column.size() >= 0;
        return Optional.of(least).filter(number -> declared || number.compareTo(WIDE) <= 0);
    }
}
