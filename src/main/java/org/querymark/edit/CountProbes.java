package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.Trees;

/** A {@code count(*)} that also counts the rows that an outer join pads, or counts rows where values are meant. */
final class CountProbes implements Probe {
    private static final int MOST_COLUMNS = 4;

    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        List<Change> changes = new ArrayList<>();
        Select select = block.select();
        Probe.forEachExpression(block, guide, (expression, place) -> {
            if (expression instanceof Aggregate call && call.equals(Aggregate.countRows())) {
                Site site = place.charging(Component.AGGREGATE);
                double slip = Costs.SLIP * site.unit();
                for (ColumnRef column : paddedKeys(select)) {
                    changes.add(counting(call, column, false, slip, site));
                }
                for (ColumnRef column : countable(select, draft, guide)) {
                    changes.add(counting(call, column, true, slip + site.costs().unit(Component.DISTINCT), site));
                }
            }
        });
        return changes;
    }

    private static Change counting(Aggregate call, ColumnRef column, boolean distinct, double cost, Site site) {
        return site.replace(
                        call,
                        Aggregate.class,
                        cost,
                        "It counts rows that should not be counted",
                        unused -> new Aggregate("count", distinct, List.of((ColumnRef) Origins.twin(column))))
                .wanting(column.toString());
    }

    /** For each outer join, a column that is NULL just in the rows that it pads. */
    private static List<ColumnRef> paddedKeys(Select select) {
        List<ColumnRef> keys = new ArrayList<>();
        for (Relation join : Joins.within(select.from())) {
            Set<Integer> padded = Joins.ids(Joins.paddedBy(join));
            Joins.conditions(join).stream()
                    .flatMap(condition -> Trees.find(condition, ColumnRef.class).stream())
                    .filter(column -> padded.contains(column.source()))
                    .findFirst()
                    .ifPresent(keys::add);
        }
        return keys;
    }

    /** The ungrouped columns that the model answer reads too. */
    private static List<ColumnRef> countable(Select select, Draft draft, Guide guide) {
        Outline model = guide.target().flattest();
        Set<String> read = Trees.find(model.root(), ColumnRef.class).stream()
                .map(guide.meanings(model)::of)
                .collect(Collectors.toSet());
        Meanings ours = guide.meanings(draft.outline());
        return Trees.sources(select.from()).stream()
                .flatMap(source -> source.columns().stream())
                .filter(column -> !select.groupBy().contains(column) && read.contains(ours.of(column)))
                .limit(MOST_COLUMNS)
                .toList();
    }
}
