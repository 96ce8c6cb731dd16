package org.querymark.repair.rules.clauses;

import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.List;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Expressions;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code a = b = c}, {@code 1 < a < 5}: comparisons chained as in mathematics. */
final class SplitChainedComparison implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Expressions expressions = site.expressions();
        Tokens tokens = site.tokens();
        Range middle = expressions.operandBefore(site.at());
        if (!site.fault().isGrammar()
                || !expressions.isComparison(site.at())
                || !expressions.isComparison(middle.from() - 1)
                || middle.indexes().anyMatch(i -> tokens.is(i, "||"))) {
            return List.of();
        }
        String what = "A comparison has two sides; comparisons cannot be chained.";
        return List.of(site.editor()
                .insertBefore(site.at(), tokens.keyword("and ") + tokens.text(middle), what)
                .as(SQL_RULE, "chained comparison"));
    }
}
