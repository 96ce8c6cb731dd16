package org.querymark.repair.rules.clauses;

import static org.querymark.mistake.MistakeKind.SQL_RULE;
import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.List;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** A second WITH, no comma between two WITH queries, or one that reads itself without RECURSIVE. */
final class FixWithClause implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        int at = site.at();
        if (site.fault().is(Fault.UNDEFINED_TABLE) && readsItself(site)) {
            return site.nearby(at)
                    .filter(i -> tokens.is(i, "with"))
                    .limit(1)
                    .mapToObj(with -> site.editor()
                            .insertAfter(
                                    with,
                                    tokens.keyword("recursive"),
                                    "A WITH query can read itself only if the clause says so.")
                            .as(SQL_RULE, "missing recursive"))
                    .toList();
        }
        boolean afterQuery = tokens.is(at - 1, ")") && tokens.is(tokens.partner(at - 1) - 1, "as");
        if (site.fault().isGrammar() && tokens.is(at, "with") && (afterQuery || tokens.is(at - 1, ","))) {
            Change removal = site.editor()
                    .remove(Range.of(at), "WITH is written once, and commas separate its queries.")
                    .as(TYPO, "no comma between WITH queries");
            return List.of(
                    afterQuery
                            ? removal.and(site.editor().after(at - 1, ",")).saying("Change this `WITH` to a comma.")
                            : removal);
        }
        if (site.fault().isGrammar() && afterQuery && tokens.isName(at) && tokens.is(at + 1, "as", "(")) {
            return List.of(site.editor()
                    .insertAfter(at - 1, ",", "A comma is missing between two WITH queries.")
                    .as(TYPO, "no comma between WITH queries"));
        }
        return List.of();
    }

    private static boolean readsItself(ErrorSite site) {
        Tokens tokens = site.tokens();
        return site.scopes()
                .definitionOf(tokens.value(site.at()))
                .filter(definition -> {
                    int body = tokens.find(new Range(definition.from(), tokens.size()), tokens::opensQuery);
                    return new Range(body, tokens.skip(body)).contains(site.at());
                })
                .isPresent();
    }
}
