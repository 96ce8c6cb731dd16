package org.querymark.repair.rules.words;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Token;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Expressions;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code ==}, {@code &&}, {@code ||}, {@code !}, {@code =<}, {@code > =}: operators as other languages write them. */
final class ReplaceOperator implements RepairRule {
    private static final Map<String, String> COMPARISONS = Map.ofEntries(
            Map.entry("==", "="),
            Map.entry("===", "="),
            Map.entry(":=", "="),
            Map.entry("=<", "<="),
            Map.entry("=>", ">="),
            Map.entry("=!", "<>"),
            Map.entry("!==", "<>"),
            Map.entry("^=", "<>"),
            Map.entry("~=", "<>"),
            Map.entry("/=", "<>"),
            Map.entry("><", "<>"),
            Map.entry("!<", ">="),
            Map.entry("!>", "<="),
            Map.entry("≠", "<>"),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("not=", "<>"),
            Map.entry("equals", "="),
            Map.entry("notequals", "<>"));
    private static final List<String> PROPER = List.of("<=", ">=", "<>", "!=");

    private record Finding(Range range, String operator, String what) {}

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        if (!site.fault().isGrammar()
                && !site.fault().isUnknownOperator()
                && !site.fault().isNotCondition()
                && !site.fault().is(Fault.INVALID_TEXT)) {
            return List.of();
        }
        Map<String, List<Change>> byOperator = new LinkedHashMap<>();
        for (int i = 0; i < tokens.size(); i++) {
            Finding found = find(site, i);
            if (found != null) {
                String operator = tokens.normal(found.range());
                byOperator
                        .computeIfAbsent(operator, key -> new ArrayList<>())
                        .add(site.editor()
                                .replace(found.range(), found.operator(), found.what())
                                .as(OTHER_DIALECT, operator)
                                .doubted(-0.01));
                i = found.range().last();
            }
        }
        return byOperator.values().stream()
                .filter(places -> places.stream().anyMatch(place -> mayCause(site, place.focus())))
                .flatMap(places -> Change.everywhere(places).stream())
                .toList();
    }

    private static boolean mayCause(ErrorSite site, Range operator) {
        if (site.fault().isGrammar()) {
            return operator.from() <= site.at();
        }
        return site.clause()
                .filter(clause -> clause.range().contains(operator.from()))
                .isPresent();
    }

    private static @Nullable Finding find(ErrorSite site, int index) {
        Tokens tokens = site.tokens();
        Expressions expressions = site.expressions();
        Range one = Range.of(index);
        if (tokens.is(index, Token.Kind.SYMBOL)
                ? tokens.is(index, ",", ".", "(", ")")
                : !tokens.is(index, "is", "not", "equals", "notequals", "x")) {
            return null;
        }
        if (expressions.endsOperand(index - 1)) {
            Finding comparison = comparison(site, index);
            if (comparison != null) {
                return comparison;
            }
        }
        boolean between = expressions.endsOperand(index - 1) && expressions.startsOperand(index + 1);
        if (between
                && (tokens.is(index, "×", "÷")
                        || (tokens.is(index, "x") && index == site.at() && !site.isIn(Clause.Kind.FROM)))) {
            return new Finding(
                    one,
                    tokens.is(index, "÷") ? "/" : "*",
                    "SQL has no operator " + site.editor().quote(index) + ".");
        }
        if (tokens.is(index, "!")
                && (expressions.startsOperand(index + 1) || tokens.is(index + 1, "in", "like", "exists"))) {
            return new Finding(one, tokens.keyword("not"), "SQL negates a condition with a word, not with `!`.");
        }
        boolean joinsConditions =
                tokens.is(index, "&&") || (site.inCondition(index) && expressions.startsCondition(index + 1));
        if (joinsConditions
                && tokens.is(index, "&&", "&", "%%", "∧", "||", "|", "∨")
                && followsCondition(site, index)) {
            String what = "SQL joins conditions with a word, not with "
                    + site.editor().quote(index) + ".";
            return new Finding(one, tokens.keyword(tokens.is(index, "||", "|", "∨") ? "or" : "and"), what);
        }
        return null;
    }

    /** In {@code a || b = c} the bars join text, and are right as they stand. */
    private static boolean followsCondition(ErrorSite site, int index) {
        Range before = new Range(site.expressions().partAround(index).from(), index);
        return !site.tokens().is(index, "||") || before.indexes().anyMatch(site.expressions()::isTest);
    }

    private static @Nullable Finding comparison(ErrorSite site, int index) {
        Tokens tokens = site.tokens();
        Range two = new Range(index, index + 2);
        String pair = tokens.isConstant(index + 1) || index + 1 >= tokens.size()
                ? ""
                : tokens.value(index) + tokens.value(index + 1);
        if (PROPER.contains(pair)) {
            return new Finding(two, pair, "An operator cannot have a space in it.");
        }
        Range range = COMPARISONS.containsKey(pair) ? two : Range.of(index);
        String operator = COMPARISONS.get(range.size() == 2 ? pair : tokens.value(index));
        if (operator != null) {
            return new Finding(
                    range, operator, "SQL has no operator " + site.editor().quote(range) + ".");
        }
        boolean negated = tokens.is(index + 1, "not");
        int last = index + (negated ? 2 : 1);
        if (tokens.is(index, "is")
                && (tokens.isConstant(last)
                        || tokens.is(last, Token.Kind.QUOTED_NAME)
                        || (tokens.isName(last) && site.isKnown(last)))) {
            return new Finding(
                    negated ? two : Range.of(index),
                    negated ? "<>" : "=",
                    "IS tests for NULL; it does not compare two values.");
        }
        if (tokens.is(index, "is") && tokens.is(last, "empty", "blank", "none", "nil", "missing", "nothing")) {
            return new Finding(Range.of(last), tokens.keyword("null"), "SQL has its own word for a missing value.");
        }
        return null;
    }
}
