package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Select;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;

/** A subquery that tells rows apart by a column that the model answer has nowhere, such as a name in the place of a key. */
final class ColumnProbes implements Probe {
    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        Select select = block.select();
        if (block.level() != Component.FROM_SUBQUERY || !select.distinct()) {
            return List.of();
        }
        Meanings ours = guide.meanings(draft.outline());
        Meanings theirs = guide.meanings(guide.target().flattest());
        Set<String> used = Trees.find(guide.target().flattest().root(), ColumnRef.class).stream()
                .map(theirs::of)
                .collect(Collectors.toSet());
        Site site = Probe.site(block, Clause.SELECT, guide);
        List<Change> changes = new ArrayList<>();
        for (Expression output : select.outputExpressions()) {
            if (output instanceof ColumnRef column
                    && !used.contains(ours.of(column))
                    && draft.outline().findSource(column.source()) instanceof TableScan scan) {
                scan.columns().stream()
                        .filter(other -> used.contains(ours.of(other)))
                        .forEach(other -> changes.add(site.replace(
                                        column,
                                        ColumnRef.class,
                                        Costs.SLIP * site.unit(),
                                        Slips.WRONG_COLUMN,
                                        unused -> other)
                                .wanting(ours.of(other))));
            }
        }
        return changes;
    }
}
