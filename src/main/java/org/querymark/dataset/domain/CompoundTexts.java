package org.querymark.dataset.domain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.querymark.dataset.rows.Datum;

/** Strings that no one constant suggests: those that meet two patterns, hold a separator twice, or outgrow a length. */
final class CompoundTexts {
    private static final int MAX_CONSTANTS = 4;
    private static final int MAX_SEPARATOR = 3;
    private static final String LETTERS = "AbCdEfGhIjKlMnOpQrStUvWxYz".repeat(4);

    private CompoundTexts() {}

    /** From the constants that stand beside one column. {@code usual} is a plain value of it. */
    static List<Datum> of(Collection<Constant> constants, String usual) {
        List<String> texts = new ArrayList<>();
        List<String> patterns = withUse(constants, Constant.Use.LIKE_PATTERN);
        for (String outer : patterns) {
            patterns.stream()
                    .filter(inner -> !inner.equals(outer))
                    .forEach(inner -> texts.addAll(nested(outer, inner)));
        }
        for (String argument : withUse(constants, Constant.Use.NEARBY)) {
            if (argument.matches("[1-9]\\d?")) {
                // Two texts, which agree up to that length.
                texts.add(LETTERS.substring(0, Integer.parseInt(argument) + 3));
                texts.add(LETTERS.substring(0, Integer.parseInt(argument) + 1));
            } else if (!argument.isEmpty() && argument.length() <= MAX_SEPARATOR) {
                texts.add(usual + argument + "x");
                texts.add("B" + argument + "n" + argument + "x");
            }
        }
        return texts.stream().distinct().<Datum>map(Datum.Text::new).toList();
    }

    /** No separator and the queries' short strings, if they concatenate at all. */
    static List<String> separators(Vocabulary vocabulary) {
        if (Stream.of("||", "concat", "concat_ws").noneMatch(vocabulary::mentions)) {
            return List.of();
        }
        Stream<String> quoted = vocabulary.constantsFor("").stream()
                .filter(constant -> constant.quoted() && constant.text().length() <= MAX_SEPARATOR)
                .map(Constant::text)
                .filter(text -> text.chars().noneMatch(each -> Character.isLetterOrDigit(each) || each == '%'));
        return Stream.concat(Stream.of(""), quoted)
                .distinct()
                .limit(MAX_CONSTANTS)
                .toList();
    }

    private static List<String> withUse(Collection<Constant> constants, Constant.Use use) {
        return constants.stream()
                .filter(constant -> constant.use() == use)
                .map(Constant::text)
                .limit(MAX_CONSTANTS)
                .toList();
    }

    /** The outer pattern, with matches and a near miss of the inner one in the place of its first wildcard. */
    private static List<String> nested(String outer, String inner) {
        int gap = outer.indexOf('%');
        if (gap < 0) {
            return List.of();
        }
        String before = Neighbours.instance(outer.substring(0, gap), "", "x");
        String after = Neighbours.instance(outer.substring(gap), "", "x");
        String least = Neighbours.instance(inner, "", "x");
        return List.of(
                before + least + after,
                before + least.toUpperCase(Locale.ROOT) + after,
                before + Neighbours.instance(inner, "x", "y") + after);
    }
}
