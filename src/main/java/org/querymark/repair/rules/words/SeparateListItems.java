package org.querymark.repair.rules.words;

import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.ArrayList;
import java.util.List;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code SELECT a b c}, {@code ORDER BY a AND b}: the items of a list without their commas. */
final class SeparateListItems implements RepairRule {
    private static final String MISSING = "A comma is missing between two items of the list.";

    @Override
    public List<Change> propose(ErrorSite site) {
        Clause clause = site.clause().filter(each -> each.kind().isList()).orElse(null);
        if (clause == null || site.inCondition(site.at())) {
            return List.of();
        }
        Tokens tokens = site.tokens();
        Editor editor = site.editor();
        int at = site.at();
        List<Change> changes = new ArrayList<>();
        if (site.fault().isGrammar() || site.fault().isNotCondition()) {
            changes.addAll(Change.everywhere(clause.body()
                    .indexes()
                    .filter(i -> tokens.is(i, "and")
                            && tokens.opener(i) == tokens.opener(clause.range().from())
                            && tokens.isName(i + 1)
                            && !site.expressions().startsCondition(i + 1))
                    .mapToObj(
                            i -> editor.remove(Range.of(i), "The items of a list are separated by commas, not by AND.")
                                    .as(TYPO, "AND for a comma")
                                    .and(editor.after(i - 1, ","))
                                    .saying("Change " + editor.quote(i) + " to a comma."))
                    .toList()));
        }
        if (tokens.is(at, ".", ";", ":") && site.expressions().startsOperand(at + 1)) {
            changes.add(editor.replace(at, ",", "The items of a list are separated by commas.")
                    .as(TYPO, "missing comma")
                    .guessed());
        }
        if (!site.fault().isGrammar()) {
            return changes;
        }
        List<Change> gaps = clause.body()
                .indexes()
                .filter(i -> i > clause.body().from() && endsItem(site, i - 1) && startsItem(site, clause, i))
                .mapToObj(i -> editor.insertAfter(i - 1, ",", MISSING).as(TYPO, "missing comma"))
                .toList();
        if (gaps.stream().anyMatch(gap -> gap.focus().from() < at)) {
            changes.addAll(Change.everywhere(gaps));
        }
        site.nearby(1)
                .filter(i -> endsItem(site, i - 1)
                        && site.expressions().startsOperand(i)
                        && i > clause.body().from()
                        && !site.expressions().startsCondition(i))
                .forEach(i -> changes.add(editor.insertAfter(i - 1, ",", MISSING)
                        .as(TYPO, "missing comma")
                        .guessed()));
        return changes;
    }

    private static boolean endsItem(ErrorSite site, int index) {
        return (site.expressions().endsOperand(index) && !site.tokens().is(index, "by"))
                || site.tokens().is(index, "asc", "desc")
                || (site.tokens().is(index, "*") && site.tokens().is(index - 1, "select", "distinct", ",", "."));
    }

    private static boolean isColumn(ErrorSite site, int index) {
        String name = site.tokens().value(index);
        return site.visible().stream().anyMatch(item -> item.has(name))
                || (site.schema().knows(name) && !site.schema().names().contains(name));
    }

    /** A word that the schema knows is taken for the next item, and any other for an alias. */
    private static boolean startsItem(ErrorSite site, Clause clause, int index) {
        Tokens tokens = site.tokens();
        if (!tokens.isName(index)
                || site.expressions().startsCondition(index)
                || tokens.opener(index) != tokens.opener(clause.range().from())) {
            return false;
        }
        if (clause.kind() == Clause.Kind.FROM) {
            return site.scopes().tableNames().contains(tokens.value(index)) && !site.inCondition(index);
        }
        return tokens.is(index + 1, ".")
                || site.expressions().isAggregate(index)
                || (isColumn(site, index) && !tokens.is(index - 1, ")"));
    }
}
