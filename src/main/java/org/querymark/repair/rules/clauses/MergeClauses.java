package org.querymark.repair.rules.clauses;

import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.List;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code WHERE a = 1 WHERE b = 2}, {@code ORDER BY a ORDER BY b}: a clause that is written twice. */
final class MergeClauses implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Clause.Kind kind = Clause.Kind.at(tokens, site.at());
        Block block = site.block().orElse(null);
        if (!site.fault().isGrammar()
                || block == null
                || kind == null
                || kind == Clause.Kind.SELECT
                || !(kind.isList() || kind.isCondition())) {
            return List.of();
        }
        Clause second = block.clauseAt(site.at());
        Clause first = block.clause(kind).orElse(second);
        if (first.equals(second) || second.body().isEmpty()) {
            return List.of();
        }
        String what = "A query has only one " + kind.keyword() + " clause.";
        String joint = kind.isList() ? "," : tokens.keyword("and");
        int last = first.range().last();
        boolean joined = tokens.is(last, ",", "and", "or");
        if (joined && !kind.isList()) {
            return List.of();
        }
        Change change = site.editor()
                .move(second.body(), second.range(), joined ? last - 1 : last, joint, what)
                .as(TYPO, kind.keyword() + " written twice");
        return List.of((joined ? change.and(site.editor().cut(Range.of(last))) : change)
                .saying("Add " + site.editor().quote(second.body()) + " to the first " + kind.keyword()
                        + " clause, with " + (kind.isList() ? "a comma" : "AND") + " before it."));
    }
}
