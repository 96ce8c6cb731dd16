package org.querymark.dataset.domain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.engine.Arithmetic;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.schema.Column;
import org.querymark.schema.SqlType;

/**
 * Texts for the types that have parts: arrays, ranges, JSON, addresses and records. They are built from the queries'
 * constants, and PostgreSQL is asked later which are values of the type at all.
 */
final class StructuredValues {
    private static final int MAX_PARTS = 4;
    private static final int MAX_FIELDS = 6;
    private static final int MAX_ELEMENTS = 50;
    private static final Pattern ADDRESS = Pattern.compile("(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})");

    private final List<String> texts;
    private final List<BigDecimal> numbers;
    private final List<String> others;
    /** The constants taken apart: {@code '{a,b}'} and {@code '$.a.b'} both give a and b. */
    private final List<String> parts;

    /** {@code others} are values that are there already. */
    StructuredValues(List<String> texts, List<BigDecimal> numbers, List<String> others) {
        this.texts = texts;
        this.numbers = numbers;
        this.others = others;
        parts = Stream.concat(
                        texts.stream().flatMap(StructuredValues::partsOf),
                        numbers.stream().map(BigDecimal::toPlainString))
                .distinct()
                .toList();
    }

    private static Stream<String> partsOf(String text) {
        boolean compound = text.matches("(?s)[{\\[($].*");
        return compound
                ? Pattern.compile("[{}\\[\\](),\"$]+|\":|\\.(?!\\d)")
                        .splitAsStream(text.replace("\":", "\""))
                        .map(String::strip)
                        .filter(part -> !part.isEmpty())
                : Stream.of(text);
    }

    Stream<String> of(SqlType type) {
        String name = type.name();
        Stream<String> built = name.endsWith("[]")
                ? arrays(SqlType.named(name.replace("[]", "")))
                : switch (name) {
                    case "int4range", "int8range", "numrange" -> ranges(SqlType.INTEGER);
                    case "daterange", "tsrange", "tstzrange" -> ranges(SqlType.DATE);
                    case "json", "jsonb" -> documents();
                    case "inet", "cidr" -> texts.stream().flatMap(StructuredValues::addresses);
                    case "money" ->
                        RareNumbers.of(SqlType.NUMERIC.sized(12, 2), numbers, List.of(), List.of())
                                .map(BigDecimal::toPlainString);
                    default -> Stream.concat(records(parts), RareTexts.of(texts, numbers, others, List.of()));
                };
        return Stream.concat(texts.stream(), built);
    }

    private Stream<String> arrays(SqlType element) {
        Column column = new Column("item", element, false);
        List<String> named = parts.stream()
                .filter(part -> Conversions.read(part, element).isPresent())
                .limit(MAX_PARTS - 1)
                .toList();
        List<String> items = Stream.concat(
                        named.stream(),
                        IntStream.range(0, 2)
                                .mapToObj(number ->
                                        InventedValues.nth(column, number).text()))
                .distinct()
                .map(Neighbours::quoted)
                .toList();
        List<String> contents = new ArrayList<>(List.of("", "NULL"));
        for (String first : items) {
            contents.addAll(List.of(
                    first,
                    first + ",NULL",
                    first + "," + items.get(0) + "," + first,
                    String.join(",", items) + "," + first,
                    (items.get(items.size() - 1) + ",").repeat(MAX_PARTS) + first));
            items.forEach(second -> contents.add(first + "," + second));
        }
        for (int length : numbers.stream()
                .map(BigDecimal::intValue)
                .filter(number -> number > 1 && number < MAX_ELEMENTS)
                .toList()) {
            IntStream.rangeClosed(length - 1, length + 1)
                    .forEach(size -> contents.add(IntStream.range(0, size)
                            .mapToObj(number -> Neighbours.quoted(
                                    InventedValues.nth(column, number).text()))
                            .collect(Collectors.joining(","))));
        }
        return contents.stream().map(content -> "{" + content + "}");
    }

    /** Every way to lie before, around, within and after the points that are named or present. */
    private Stream<String> ranges(SqlType bound) {
        List<Datum> points = Stream.concat(others.stream().flatMap(StructuredValues::partsOf), parts.stream())
                .flatMap(part -> Conversions.read(part, bound).stream())
                .distinct()
                .limit(MAX_PARTS)
                .flatMap(point ->
                        IntStream.of(-1, 0, 1).mapToObj(step -> Arithmetic.apply("+", point, Datum.of(step), false)))
                .distinct()
                .sorted()
                .toList();
        List<String> ranges = new ArrayList<>();
        for (int from = 0; from < points.size(); from++) {
            String low = points.get(from).text();
            points.subList(from + 1, points.size()).forEach(high -> ranges.add("[" + low + "," + high.text() + ")"));
            ranges.addAll(List.of("[" + low + ",)", "(," + low + ")", "[" + low + "," + low + "]"));
        }
        return Stream.concat(ranges.stream(), Stream.of("empty", "(,)"));
    }

    /** Each constant may be a key, at the top or one level down, or a value. */
    private Stream<String> documents() {
        List<String> keys = parts.stream()
                .filter(part -> Conversions.read(part, SqlType.NUMERIC).isEmpty())
                .limit(MAX_PARTS)
                .map(Neighbours::quoted)
                .toList();
        List<String> values = Stream.of(
                        numbers.stream()
                                .limit(2)
                                .flatMap(number -> Stream.of(
                                        number,
                                        number.add(BigDecimal.ONE),
                                        number.subtract(BigDecimal.ONE),
                                        number.movePointRight(1)))
                                .map(BigDecimal::toPlainString),
                        keys.stream(),
                        Stream.of("1", "null"))
                .flatMap(each -> each)
                .distinct()
                .toList();
        List<String> documents = new ArrayList<>(List.of("{}"));
        for (String value : values) {
            keys.forEach(key -> documents.add("{" + key + ": " + value + "}"));
        }
        for (String value : values) {
            for (String key : keys) {
                documents.addAll(List.of("{" + key + ": [" + value + "]}", "{" + key + ": [\"x\", " + value + "]}"));
                keys.stream()
                        .filter(inner -> !inner.equals(key))
                        .forEach(inner -> documents.add("{" + key + ": {" + inner + ": " + value + "}}"));
            }
        }
        for (int at = 1; at < keys.size(); at++) {
            String pair = keys.get(at - 1) + ": " + keys.get(at);
            keys.forEach(key -> values.forEach(value -> documents.add("{" + key + ": " + value + ", " + pair + "}")));
        }
        keys.forEach(key -> Stream.of("true", "false", "\"x\"", "[]", "{}")
                .forEach(value -> documents.add("{" + key + ": " + value + "}")));
        return documents.stream();
    }

    /** The address with each of its bytes changed in turn. */
    private static Stream<String> addresses(String text) {
        Matcher bytes = ADDRESS.matcher(text);
        return !bytes.find()
                ? Stream.empty()
                : IntStream.rangeClosed(1, 4)
                        .boxed()
                        .flatMap(changed -> IntStream.of(0, 1, 16, 128, 255)
                                .mapToObj(bits -> IntStream.rangeClosed(1, 4)
                                        .mapToObj(place -> String.valueOf(
                                                Integer.parseInt(bytes.group(place)) ^ (place == changed ? bits : 0)))
                                        .collect(Collectors.joining("."))));
    }

    /** Records of each width: full, all NULL, and with NULL or one of the parts in each field. */
    static Stream<String> records(List<String> parts) {
        List<String> records = new ArrayList<>();
        for (int width = 1; width <= MAX_FIELDS; width++) {
            for (String filler : List.of("1", "2", "3", "")) {
                records.add("(" + String.join(",", Collections.nCopies(width, filler)) + ")");
            }
            for (int field = 0; field < width; field++) {
                for (String value : Stream.concat(
                                Stream.of(""), parts.stream().limit(2).map(Neighbours::quoted))
                        .toList()) {
                    List<String> fields = new ArrayList<>(Collections.nCopies(width, "1"));
                    fields.set(field, value);
                    records.add("(" + String.join(",", fields) + ")");
                }
            }
        }
        return records.stream();
    }
}
