package org.querymark.edge.premise;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.querymark.dataset.domain.Constant;
import org.querymark.dataset.domain.Vocabulary;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.mistake.MistakeKind;
import org.querymark.schema.Identifiers;
import org.querymark.support.Lists;

/** Text is written in one way, a name is no part of another, and a column of categories holds those of the sample. */
final class TextPremises {
    private static final Set<String> PLACEHOLDERS = Set.of("", "null", "n/a", "none", "unknown");
    private static final int MAX_CATEGORIES = 15;
    private static final int MIN_ROWS_FOR_CATEGORY = 3;

    private final Tables tables;
    private final ColumnId column;
    private final List<String> constants;
    private final List<String> patterns;

    private TextPremises(Tables tables, ColumnId column) {
        this.tables = tables;
        this.column = column;
        this.constants = constants(tables.model(), Constant.Use.COMPARED);
        this.patterns = constants(tables.model(), Constant.Use.LIKE_PATTERN);
    }

    static List<Premise> of(Tables tables, ColumnId column) {
        if (!tables.column(column).type().isString()) {
            return List.of();
        }
        TextPremises premises = new TextPremises(tables, column);
        return Stream.of(Optional.of(premises.tidy()), premises.notExtended(), premises.listed())
                .flatMap(Optional::stream)
                .toList();
    }

    private List<String> constants(Vocabulary queries, Constant.Use use) {
        return queries.constants(tables.column(column).name()).stream()
                .filter(constant -> constant.quoted() && constant.use() == use)
                .map(Constant::text)
                .toList();
    }

    private Premise premise(String what, Predicate<String> isUsual, List<Datum> examples) {
        String when = tables.fullName(column) + " " + what;
        Rule rule = new ValueRule(
                column,
                value -> value.isNull() || constants.contains(value.text()) || isUsual.test(value.text()),
                examples);
        return tables.premise(MistakeKind.UNUSUAL_TEXT, List.of(column), when, rule);
    }

    private Premise tidy() {
        List<Predicate<String>> missedByCase = Lists.map(patterns, TextPremises::missedByCase);
        return premise(
                "is blank, or has other capitals or stray spaces",
                text -> text.equals(text.strip())
                        && !PLACEHOLDERS.contains(lower(text))
                        && constants.stream().noneMatch(text::equalsIgnoreCase)
                        && missedByCase.stream().noneMatch(missed -> missed.test(text)),
                List.of());
    }

    private static Predicate<String> missedByCase(String like) {
        String regex = Pattern.compile("%+|_|[^%_]+")
                .matcher(like)
                .results()
                .map(MatchResult::group)
                .map(part -> part.startsWith("%") ? ".*" : part.equals("_") ? "." : Pattern.quote(part))
                .collect(Collectors.joining());
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE)
                .asMatchPredicate()
                .and(Pattern.compile(regex).asMatchPredicate().negate());
    }

    /** So {@code LIKE '%Oslo%'} does for {@code = 'Oslo'}. It is not offered where the sample rows tell them apart. */
    private Optional<Premise> notExtended() {
        List<String> sought = Lists.filter(Lists.concat(constants, patterns), text -> text.matches("[^%_]+"));
        Premise premise = premise(
                "holds a value that has another as its part",
                text -> sought.stream()
                        .noneMatch(part ->
                                text.length() > part.length() && lower(text).contains(lower(part))),
                List.of());
        return Optional.of(premise)
                .filter(each -> !sought.isEmpty() && each.rule().holdsIn(tables.sample()));
    }

    private Optional<Premise> listed() {
        List<Datum> sample = tables.sampleOf(column);
        List<Datum> values = sample.stream().distinct().sorted().toList();
        if (values.size() < 2
                || values.size() > MAX_CATEGORIES
                || sample.size() < MIN_ROWS_FOR_CATEGORY * values.size()
                || tables.isIdOrReference(column)) {
            return Optional.empty();
        }
        List<String> texts = Lists.map(values, Datum::text);
        Premise premise = premise("holds a value that the sample data does not have", texts::contains, values)
                .onlyFor(queries -> mayRestOn(texts, constants(queries, Constant.Use.COMPARED)));
        String check = tables.sql(column) + " IN (" + String.join(", ", Lists.map(texts, Identifiers::quoteText)) + ")";
        return Optional.of(texts.containsAll(constants) ? tables.checked(premise, column.table(), check) : premise);
    }

    /** An answer that names a value which is not on the list is mistaken, and one that spells the list out is rigged. */
    private boolean mayRestOn(List<String> listed, List<String> named) {
        List<String> asked = Lists.map(constants, TextPremises::lower);
        List<String> own = named.stream()
                .map(TextPremises::lower)
                .filter(text -> !asked.contains(text))
                .distinct()
                .toList();
        return own.size() <= 1 && Lists.map(listed, TextPremises::lower).containsAll(own);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
