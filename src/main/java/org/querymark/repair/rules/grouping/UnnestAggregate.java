package org.querymark.repair.rules.grouping;

import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.List;
import org.querymark.edit.Component;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Charge;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Splice;
import org.querymark.repair.text.Tokens;

/** {@code SELECT max(count(*)) ... GROUP BY a}, as Oracle allows: an aggregate of the groups' aggregates. */
final class UnnestAggregate implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Block block = site.block().orElse(null);
        Range inner = new Range(site.at(), tokens.skip(site.at() + 1));
        Range outer = new Range(inner.from() - 2, inner.to() + 1);
        if (block == null
                || !site.fault().says("cannot be nested")
                || !site.expressions().isAggregate(outer.from())
                || !tokens.is(inner.to(), ")")) {
            return List.of();
        }
        String what = "One aggregate cannot stand inside another; the inner one needs a query of its own.";
        Range groups = new Range(block.clauses().get(0).range().to(), block.placeFor(Clause.Kind.GROUP_BY) + 1);
        String perGroup = tokens.keyword("(select ") + tokens.text(inner) + tokens.keyword(" as ") + "amount "
                + tokens.text(groups) + tokens.keyword(") as ") + "amounts";
        String overall = tokens.text(outer.from()) + "(amount)";
        Change change;
        if (block.items(tokens).size() == 1 && site.isIn(Clause.Kind.SELECT) && !block.has(Clause.Kind.HAVING)) {
            change = site.editor()
                    .replace(outer, overall, what)
                    .as(SQL_RULE, "nested aggregates", Component.FROM_SUBQUERY, Charge.MOVE)
                    .and(Splice.replace(tokens.span(groups), tokens.keyword("from ") + perGroup))
                    .saying("Take " + Editor.quote(overall) + " from " + Editor.quote(perGroup) + ".");
        } else {
            change = site.editor()
                    .replace(
                            outer,
                            tokens.keyword("(select ") + overall + tokens.keyword(" from ") + perGroup + ")",
                            what)
                    .as(SQL_RULE, "nested aggregates", Component.FROM_SUBQUERY, Charge.MOVE);
        }
        return List.of(change);
    }
}
