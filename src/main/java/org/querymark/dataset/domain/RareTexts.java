package org.querymark.dataset.domain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.rows.Datum;

/** Strings that tell apart lengths, cases, searches and patterns. None ends in a space, which a reader would not see. */
final class RareTexts {
    private static final int MAX_LENGTH = 5_000;
    private static final int MAX_EDITED = 3;
    private static final int MAX_EDITED_LENGTH = 16;
    private static final String SYMBOLS = "aZ5._- @";
    private static final List<String> UNUSUAL = List.of(
            "Zoë",
            "ÉCOLE",
            "東京",
            "ash",
            "ASH",
            "Ash",
            "aSh",
            "Mary Ann Lee",
            "mary-ann o'neil",
            "a  b",
            " a",
            "a,b,c",
            "a.b@c.d",
            "50%",
            "a_b",
            "007",
            "12",
            "a1b22",
            "A",
            "");

    private RareTexts() {}

    /** {@code matches} are values that meet the column's conditions; each is also given with one character changed. */
    static Stream<String> of(
            List<String> constants, List<BigDecimal> numbers, List<String> others, List<Datum> matches) {
        return Stream.of(
                        numbers.stream()
                                .filter(number ->
                                        number.signum() > 0 && number.compareTo(BigDecimal.valueOf(MAX_LENGTH)) <= 0)
                                .flatMap(number -> ofLength(number.intValue())),
                        UNUSUAL.stream(),
                        Stream.concat(constants.stream(), others.stream()).flatMap(RareTexts::holding),
                        matches.stream()
                                .map(Datum::text)
                                .filter(match -> match.length() <= MAX_EDITED_LENGTH)
                                .limit(MAX_EDITED)
                                .flatMap(RareTexts::edited))
                .flatMap(each -> each)
                .map(String::stripTrailing);
    }

    /** The longest first, so that a sort by their common beginning leaves them out of order. Two end alike. */
    private static Stream<String> ofLength(int length) {
        String letters = "Abcdefghij".repeat(length / 10 + 1);
        return Stream.concat(
                IntStream.of(length + 1, length, Math.max(0, length - 1)).mapToObj(each -> letters.substring(0, each)),
                Stream.of("Z" + letters.substring(0, length), "é".repeat(length), "é".repeat(Math.max(0, length - 1))));
    }

    private static Stream<String> holding(String part) {
        return Stream.of(
                part,
                "x" + part,
                part + "x",
                "x" + part + "y",
                "x " + part + " y",
                part + part,
                "x" + part + "y" + part + "z",
                part.toUpperCase(Locale.ROOT),
                part.toLowerCase(Locale.ROOT),
                inMixedCase(part));
    }

    /** A spelling that no list of the usual ones holds: {@code kIM}. */
    private static String inMixedCase(String text) {
        int second = text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1);
        return text.substring(0, second).toLowerCase(Locale.ROOT)
                + text.substring(second).toUpperCase(Locale.ROOT);
    }

    private static Stream<String> edited(String text) {
        List<String> edited = new ArrayList<>();
        for (int at = 0; at <= text.length(); at++) {
            String before = text.substring(0, at);
            String after = text.substring(Math.min(at + 1, text.length()));
            edited.add(before + after);
            edited.add(text.substring(0, Math.min(at + 1, text.length())) + text.substring(at));
            SYMBOLS.chars().forEach(symbol -> edited.add(before + (char) symbol + after));
        }
        SYMBOLS.chars().forEach(symbol -> edited.add((char) symbol + text));
        return edited.stream()
                .filter(each -> each.codePoints().noneMatch(point -> Character.getType(point) == Character.SURROGATE));
    }
}
