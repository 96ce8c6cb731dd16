package org.querymark.repair.rules.words;

import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.querymark.parse.Token;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code hotelORDER BY}, {@code GROUPBY}, {@code first name}: a space too few or too many. */
final class FixSpacing implements RepairRule {
    private static final List<String> KEYWORDS = List.of(
            "select",
            "distinct",
            "from",
            "where",
            "group",
            "order",
            "by",
            "having",
            "join",
            "and",
            "or",
            "not",
            "in",
            "is",
            "null",
            "desc",
            "asc",
            "limit",
            "exists",
            "inner",
            "left");

    @Override
    public List<Change> propose(ErrorSite site) {
        List<Change> changes = new ArrayList<>();
        if (site.fault().isGrammar() || site.fault().is(Fault.UNDEFINED_COLUMN, Fault.UNDEFINED_TABLE)) {
            site.nearby(site.fault().isGrammar() ? 2 : 0).forEach(i -> {
                split(site, i).ifPresent(changes::add);
                join(site, i).ifPresent(changes::add);
            });
        }
        return changes;
    }

    private static Optional<Change> split(ErrorSite site, int index) {
        Tokens tokens = site.tokens();
        String word = tokens.value(index);
        if (!tokens.is(index, Token.Kind.WORD) || site.schema().knows(word) || KEYWORDS.contains(word)) {
            return Optional.empty();
        }
        String what = "A space is missing in " + site.editor().quote(index) + ".";

        Predicate<String> known =
                part -> KEYWORDS.contains(part) || site.schema().knows(part) || part.matches("\\d+");
        String typed = tokens.text(index);
        return KEYWORDS.stream()
                .flatMap(keyword -> Stream.of(
                        word.startsWith(keyword) ? keyword.length() : 0,
                        word.endsWith(keyword) ? word.length() - keyword.length() : 0))
                .filter(cut -> cut > 0 && known.test(word.substring(0, cut)) && known.test(word.substring(cut)))
                .findFirst()
                .map(cut -> site.editor()
                        .replace(index, typed.substring(0, cut) + " " + typed.substring(cut), what)
                        .as(TYPO, "missing space"));
    }

    private static Optional<Change> join(ErrorSite site, int index) {
        Tokens tokens = site.tokens();
        Range both = new Range(index, index + 2);
        if (tokens.is(index, Token.Kind.NUMBER)
                && KEYWORDS.contains(tokens.value(index + 1))
                && site.fault().says("trailing junk")) {
            return Optional.of(site.editor()
                    .replace(
                            both,
                            tokens.text(index) + " " + tokens.text(index + 1),
                            "A space is missing after the number.")
                    .as(TYPO, "missing space"));
        }
        if (!tokens.is(index, Token.Kind.WORD)
                || !(tokens.is(index + 1, Token.Kind.WORD) || tokens.is(index + 1, Token.Kind.NUMBER))) {
            return Optional.empty();
        }
        if (site.expressions().isComparison(index - 1) || site.expressions().isComparison(index + 2)) {
            boolean column = site.scopes().columnsOf(tokens.value(index)).stream()
                            .anyMatch(each -> each.name().equals(tokens.value(index + 1)))
                    || site.visible().stream()
                            .anyMatch(item ->
                                    item.name().equals(tokens.value(index)) && item.has(tokens.value(index + 1)));
            if (column) {
                return Optional.of(site.editor()
                        .replace(
                                both,
                                tokens.text(index) + "." + tokens.text(index + 1),
                                "A table and its column are joined by a dot.")
                        .as(TYPO, "table and column without a dot"));
            }
        }
        return Stream.of("", "_")
                .filter(glue -> site.schema().knows(tokens.value(index) + glue + tokens.value(index + 1)))
                .findFirst()
                .map(glue -> site.editor()
                        .replace(
                                both,
                                tokens.text(index) + glue + tokens.text(index + 1),
                                "A name cannot have a space in it.")
                        .as(TYPO, "space in a name"));
    }
}
