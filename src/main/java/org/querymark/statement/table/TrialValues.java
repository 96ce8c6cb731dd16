package org.querymark.statement.table;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.domain.CheckValues;
import org.querymark.dataset.domain.InventedValues;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.schema.Column;
import org.querymark.schema.Dialect;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.statement.text.Volatility;

/** The values that trials put into one column, as SQL. Each fits both of its types. */
final class TrialValues {
    static final String NULL = "NULL";

    private static final Pattern DAY = Pattern.compile("'\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern SMALL_NUMBER = Pattern.compile("\\b\\d{1,3}\\b");

    private final List<Column> both;
    private final List<String> conditions;
    private final Schema schema;

    /** Where the two types differ, the one with fewer values. */
    private final Column column;

    /** {@code conditions} are the checks that read the column. */
    TrialValues(TablePair pair, String name, List<String> conditions, Dialect dialect) {
        this.both = pair.both(name).toList();
        this.conditions = conditions;
        this.schema = TablePair.schemaOf(pair.wanted().table(), dialect);
        Column narrower = Collections.min(
                both,
                Comparator.comparingInt(each -> each.type().isWholeNumber()
                        ? 0
                        : each.type().scale() > 0 ? each.type().scale() : Integer.MAX_VALUE));
        column = new Column(name, held(narrower), false);
    }

    /** A system without types for dates keeps them in columns of text. */
    private SqlType held(Column declared) {
        String written = both.get(0).writtenType();
        if (!declared.type().isString()) {
            return declared.type();
        } else if (written.matches("datetime.*|timestamp.*")) {
            return SqlType.TIMESTAMP;
        }
        boolean dated = conditions.stream()
                .anyMatch(condition -> DAY.matcher(condition).find() || Volatility.readsClock(condition));
        return written.equals("date") || dated
                ? SqlType.DATE
                : both.stream()
                        .map(Column::type)
                        .min(Comparator.comparingInt(type -> type.size() < 0 ? Integer.MAX_VALUE : type.size()))
                        .orElseThrow();
    }

    /** Different numbers give different values, while the type has any. */
    String plain(int number) {
        return sql(InventedValues.nth(column, number));
    }

    /** Values on both sides of what the checks say, the plainest first. */
    List<String> telling(int plain) {
        List<Datum> values = new ArrayList<>(IntStream.range(0, plain)
                .mapToObj(number -> InventedValues.nth(column, number))
                .toList());
        values.addAll(CheckValues.of(schema, column, conditions));
        values.addAll(usual().flatMap(text -> Conversions.read(text, column.type()).stream())
                .toList());
        return values.stream()
                .filter(value -> Conversions.fits(value, column.type())
                        && (!value.text().matches("-?\\d+(\\.\\d+)?")
                                || both.stream()
                                        .allMatch(each -> !each.type().isNumber()
                                                || !column.type().isNumber()
                                                || Conversions.fits(value, each.type()))))
                .map(this::sql)
                .distinct()
                .toList();
    }

    /** What tells checks apart that have no constants, or have them behind a function. */
    private Stream<String> usual() {
        if (column.type().isNumber()) {
            return Stream.of("0", "-1", "0.5", "1", "5", "99", "1000", "99999", "-1000");
        } else if (column.type().isString()) {
            Stream<String> ofLengths = conditions.stream()
                    .flatMap(condition -> SMALL_NUMBER.matcher(condition).results())
                    .map(number -> Integer.parseInt(number.group()))
                    .flatMap(length -> Stream.of(length - 1, length, length + 1))
                    .filter(length -> length > 0)
                    .flatMap(length -> Stream.of("x".repeat(length), "1".repeat(length)));
            return Stream.concat(Stream.of("", " ", "a", "A", "a b", "1"), ofLengths);
        }
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        boolean clocked = conditions.stream().anyMatch(Volatility::readsClock);
        return clocked
                ? Stream.of(today, today.plusDays(1), today.minusDays(1), today.plusYears(30), today.minusYears(30))
                        .map(LocalDate::toString)
                : Stream.of("1900-01-01", "2100-01-01");
    }

    private String sql(Datum value) {
        String text = Conversions.print(value, column.type().unsized());
        return column.type().isNumber() ? text : Identifiers.quoteText(text);
    }
}
