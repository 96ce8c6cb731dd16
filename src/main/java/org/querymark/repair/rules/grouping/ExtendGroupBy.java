package org.querymark.repair.rules.grouping;

import static org.querymark.mistake.MistakeKind.ILLEGAL_GROUPING;
import static org.querymark.mistake.MistakeKind.WRONG_GROUPING;

import java.util.List;
import java.util.stream.Collectors;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;

/** A column that is missing from GROUP BY, or an aggregate beside plain columns with no GROUP BY at all. */
final class ExtendGroupBy implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        GroupedBlock grouping = GroupedBlock.atFault(site).orElse(null);
        if (grouping == null || grouping.loose().isEmpty()) {
            return List.of();
        }
        Block block = grouping.block();
        String columns = grouping.loose().stream().map(GroupedBlock.Loose::sql).collect(Collectors.joining(", "));
        Clause clause = block.clause(Clause.Kind.GROUP_BY).orElse(null);
        String text = clause == null ? site.tokens().keyword("group by ") + columns : ", " + columns;
        int after = clause == null
                ? block.placeFor(Clause.Kind.GROUP_BY)
                : clause.range().last();
        // To forget the rule is one mistake, however many columns it touches.
        Change change = Change.of(
                        Edit.Kind.INSERT,
                        site.reference(),
                        GroupedBlock.LOOSE,
                        clause == null
                                ? "Add " + Editor.quote(text) + "."
                                : "Add " + Editor.quote(columns) + " to GROUP BY.",
                        site.editor().after(after, text))
                .as(
                        clause == null ? WRONG_GROUPING : ILLEGAL_GROUPING,
                        clause == null ? "no GROUP BY" : "",
                        Component.GROUP_BY,
                        1);
        // Grouping by every column, with nothing to aggregate, only removes duplicates.
        return List.of(
                grouping.aggregates().isEmpty()
                                && site.tokens().is(site.reference().last(), "*")
                        ? change.guessed()
                        : change);
    }
}
