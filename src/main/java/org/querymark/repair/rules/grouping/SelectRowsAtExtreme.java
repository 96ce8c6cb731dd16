package org.querymark.repair.rules.grouping;

import static org.querymark.mistake.MistakeKind.WRONG_AGGREGATE;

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
import org.querymark.repair.text.Tokens;

/** {@code SELECT name, max(salary) FROM t}, which in SQLite returns the row that holds the maximum. */
final class SelectRowsAtExtreme implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        GroupedBlock grouping = GroupedBlock.atFault(site).orElse(null);
        if (grouping == null
                || !grouping.keys().isEmpty()
                || grouping.aggregates().size() != 1) {
            return List.of();
        }
        Tokens tokens = site.tokens();
        Block block = grouping.block();
        Range aggregate = grouping.aggregates().get(0);
        Clause from = block.clause(Clause.Kind.FROM).orElse(null);
        if (from == null
                || !tokens.is(aggregate.from(), "min", "max")
                || !block.selectList(tokens).contains(aggregate.from())) {
            return List.of();
        }
        Clause where = block.clause(Clause.Kind.WHERE).orElse(null);
        Range rows = new Range(
                from.range().from(), (where == null ? from : where).range().to());
        String value = tokens.text(new Range(aggregate.from() + 1, aggregate.to()).inside());
        String test =
                value + " = (" + tokens.keyword("select ") + tokens.text(aggregate) + " " + tokens.text(rows) + ")";
        String what =
                "An aggregate gives one value for all the rows. It does not pick out the row that holds that value.";
        Change change = site.editor()
                .replace(aggregate, value + alias(site, block, aggregate), what)
                .as(
                        WRONG_AGGREGATE,
                        site.subject(aggregate) + " to pick a row",
                        Component.WHERE_SUBQUERY,
                        Charge.CONDITION)
                .and(site.editor().addCondition(block, Clause.Kind.WHERE, test))
                .saying("Return " + Editor.quote(value) + " itself, and keep only the rows where " + Editor.quote(test)
                        + ".");
        // It fixes the answer outright where grouping would not, so it is tried first though it costs more.
        return List.of(change.doubted(Charge.SLIGHT - Charge.CONDITION));
    }

    /** The column keeps its name, so that it cannot clash with one that a {@code *} brings. */
    private static String alias(ErrorSite site, Block block, Range aggregate) {
        boolean unnamed = block.items(site.tokens()).stream()
                .anyMatch(item -> item.range().equals(aggregate));
        return unnamed ? site.tokens().keyword(" as ") + site.tokens().value(aggregate.from()) : "";
    }
}
