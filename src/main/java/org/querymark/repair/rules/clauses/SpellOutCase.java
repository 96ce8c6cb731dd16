package org.querymark.repair.rules.clauses;

import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.List;
import java.util.stream.IntStream;
import org.querymark.edit.Edit;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code CASE price WHEN < 10 THEN ...}: a CASE with an operand, whose branches make other tests than equality. */
final class SpellOutCase implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        int at = site.at();
        if (!site.fault().isGrammar()
                || !tokens.is(at - 1, "when")
                || !site.expressions().isTest(at)) {
            return List.of();
        }
        int start = IntStream.iterate(at, i -> i >= 0, i -> i - 1)
                .filter(i -> tokens.is(i, "case", "end"))
                .findFirst()
                .orElse(at);
        Range rest = new Range(start + 1, tokens.size());
        Range operand = new Range(start + 1, tokens.find(rest, i -> tokens.is(i, "when")));
        if (!tokens.is(start, "case") || operand.isEmpty()) {
            return List.of();
        }
        Change change = Change.of(
                        Edit.Kind.MOVE,
                        operand,
                        "After a value, CASE tests only for equality. Any other test must be a whole condition.",
                        "Move " + site.editor().quote(operand) + " behind each WHEN.",
                        site.editor().cut(operand))
                .as(SQL_RULE, "test after CASE value WHEN");
        int end = tokens.find(rest, i -> tokens.is(i, "end", "case"));
        for (int i = operand.to(); i < end; i = tokens.skip(i)) {
            if (tokens.is(i, "when")) {
                change = change.and(site.editor()
                        .after(i, tokens.text(operand) + (site.expressions().isTest(i + 1) ? "" : " =")));
            }
        }
        return List.of(change);
    }
}
