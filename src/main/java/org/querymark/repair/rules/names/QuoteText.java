package org.querymark.repair.rules.names;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;
import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.querymark.parse.Token;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Expressions;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;
import org.querymark.schema.Column;
import org.querymark.schema.Identifiers;
import org.querymark.support.Spelling;

/** {@code name = "Kim"}, {@code name = Kim}: text in the wrong quotes or in none, which PostgreSQL takes for a column. */
final class QuoteText implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        int at = site.at();
        if (site.fault().is(Fault.UNDEFINED_COLUMN) && site.reference().size() == 1) {
            return tokens.is(at, Token.Kind.QUOTED_NAME) ? doubleQuoted(site) : bare(site);
        }
        if (site.fault().is(Fault.UNDEFINED_COLUMN)
                && isValue(site, site.reference())
                && !site.isKnown(site.reference().last())
                && !isNearColumn(site, site.reference())) {
            return List.of(
                    quoted(site, site.reference(), tokens.text(site.reference().last()))
                            .guessed()
                            .doubted(0.3));
        }
        if (site.fault().is(Fault.UNDEFINED_TABLE)
                && isValue(site, site.reference())
                && !site.isKnown(at)
                && !site.isKnown(site.reference().last())) {
            return List.of(quoted(site, site.reference()).guessed());
        }
        if (site.fault().isGrammar() && site.expressions().isComparison(at - 1) && isLoneWord(tokens, at)) {
            return List.of(quoted(site, Range.of(at)).guessed());
        }
        if (site.fault().isGrammar()) {
            return severalWords(site);
        }
        return List.of();
    }

    /** A value that happens to be a keyword, such as the state {@code IN}. */
    private static boolean isLoneWord(Tokens tokens, int index) {
        return tokens.is(index, Token.Kind.WORD)
                && (index + 1 == tokens.size() || tokens.is(index + 1, "and", "or", ";", ")"));
    }

    /** {@code dept = Comp Sci} and {@code name LIKE %son%}. */
    private static List<Change> severalWords(ErrorSite site) {
        Tokens tokens = site.tokens();
        Range part = site.expressions().partAround(site.at());
        Range value = new Range(tokens.find(part, site.expressions()::isComparison) + 1, part.to());
        boolean words = value.size() > 1
                && value.indexes()
                        .allMatch(i -> tokens.is(i, "%", ".", "-")
                                || tokens.is(i, Token.Kind.NUMBER)
                                || (tokens.is(i, Token.Kind.WORD) && tokens.isName(i) && !site.isKnown(i)));
        return words && site.at() >= value.from() ? List.of(quoted(site, value).doubted(0.2)) : List.of();
    }

    private static List<Change> doubleQuoted(ErrorSite site) {
        Tokens tokens = site.tokens();
        String what = "Double quotes make " + site.editor().quote(site.at())
                + " the name of a column. Text stands in single quotes.";
        boolean likely = isValue(site, Range.of(site.at()))
                || !site.schema().knows(tokens.value(site.at()).toLowerCase(Locale.ROOT));
        return Change.everywhere(places(site, Token.Kind.QUOTED_NAME)
                .mapToObj(i -> site.editor()
                        .replace(i, Identifiers.quoteText(tokens.value(i)), what)
                        .as(OTHER_DIALECT, "text in double quotes")
                        .doubted(likely ? 0 : Change.GUESS))
                .toList());
    }

    private static List<Change> bare(ErrorSite site) {
        if (!isValue(site, Range.of(site.at()))) {
            return List.of();
        }
        // A column of another table is more likely a column than a text.
        double doubt = site.schema().knows(site.tokens().value(site.at())) ? 4 : 0.05;
        return List.of(quoted(site, Range.of(site.at())).doubted(doubt));
    }

    private static IntStream places(ErrorSite site, Token.Kind kind) {
        Tokens tokens = site.tokens();
        return IntStream.concat(
                IntStream.of(site.at()),
                tokens.all()
                        .indexes()
                        .filter(i -> i != site.at()
                                && tokens.is(i, kind)
                                && isValue(site, Range.of(i))
                                && !site.isKnown(i)));
    }

    private static Change quoted(ErrorSite site, Range range) {
        return quoted(site, range, site.tokens().text(range));
    }

    private static Change quoted(ErrorSite site, Range range, String text) {
        String what = "Without quotes, " + site.editor().quote(range) + " is not read as text.";
        return site.editor().replace(range, Identifiers.quoteText(text), what).as(TYPO, "text without quotes");
    }

    /** Whether the range is compared with something that is no constant and no number, or is in the list of an IN. */
    private static boolean isValue(ErrorSite site, Range range) {
        Tokens tokens = site.tokens();
        Expressions expressions = site.expressions();
        if (expressions.isComparison(range.from() - 1) && !tokens.is(range.to(), ".", "(")) {
            return takesText(
                    site,
                    expressions.operandBefore(range.from() - (tokens.is(range.from() - 2, "not") ? 2 : 1)),
                    range);
        }
        if (expressions.isComparison(range.to())) {
            Range other = expressions.operandFrom(range.to() + 1);
            return site.scopes().column(other).isPresent()
                    && takesText(site, other, range)
                    && !isNearColumn(site, range);
        }
        int opener = tokens.opener(range.from());
        return tokens.is(opener - 1, "in") && !tokens.opensQuery(opener);
    }

    private static boolean isNearColumn(ErrorSite site, Range range) {
        List<String> columns = site.visible().stream()
                .flatMap(item -> item.columns().stream())
                .map(Column::name)
                .toList();
        String name = site.tokens().value(range.last()).toLowerCase(Locale.ROOT);
        return columns.contains(name) || !Spelling.near(name, columns).isEmpty();
    }

    private static boolean takesText(ErrorSite site, Range other, Range value) {
        boolean number = site.scopes()
                .column(other)
                .filter(column -> column.type().isNumber())
                .isPresent();
        return !site.tokens().isConstant(other.from())
                && (!number || site.tokens().value(value.from()).matches("[-\\d.]+"));
    }
}
