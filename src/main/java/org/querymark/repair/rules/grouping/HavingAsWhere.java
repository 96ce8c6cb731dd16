package org.querymark.repair.rules.grouping;

import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.List;
import org.querymark.edit.Edit;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code SELECT a FROM t HAVING b > 1}: a condition on rows in HAVING, in a query that groups nothing. */
final class HavingAsWhere implements RepairRule {
    private static final String WHAT = "HAVING tests groups, and this query makes none.";

    @Override
    public List<Change> propose(ErrorSite site) {
        GroupedBlock grouping = GroupedBlock.atFault(site).orElse(null);
        if (grouping == null
                || !grouping.keys().isEmpty()
                || !grouping.aggregates().isEmpty()) {
            return List.of();
        }
        Block block = grouping.block();
        return block.clause(Clause.Kind.HAVING).stream()
                .map(having -> toWhere(site, block, having).doubted(-0.2))
                .toList();
    }

    private static Change toWhere(ErrorSite site, Block block, Clause having) {
        Editor editor = site.editor();
        if (!block.has(Clause.Kind.WHERE)) {
            return editor.replace(having.range().from(), site.tokens().keyword("where"), WHAT)
                    .as(SQL_RULE, "HAVING for WHERE");
        }
        String how = "Move " + editor.quote(having.body()) + " to WHERE.";
        return Change.of(Edit.Kind.MOVE, having.body(), WHAT, how)
                .as(SQL_RULE, "HAVING for WHERE")
                .and(editor.addCondition(block, Clause.Kind.WHERE, operand(site, having.body())))
                .and(editor.cut(having.range()));
    }

    private static String operand(ErrorSite site, Range condition) {
        Tokens tokens = site.tokens();
        boolean hasOr = tokens.find(condition, i -> tokens.is(i, "or")) < condition.to();
        return hasOr ? "(" + tokens.text(condition) + ")" : tokens.text(condition);
    }
}
