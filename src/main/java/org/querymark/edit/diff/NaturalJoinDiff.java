package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.List;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Outline;
import org.querymark.edit.draft.Placement;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.ColumnRef;
import org.querymark.query.Relation;
import org.querymark.query.Source;

/** A join that matches on several columns of the same name that it should not, as NATURAL does, is one mistake. */
final class NaturalJoinDiff {
    private NaturalJoinDiff() {}

    /** The removals of these conditions, with those of each such join as one. */
    static List<Change> removals(List<Placement> surplus, BlockPair pair) {
        List<Placement> rest = new ArrayList<>(surplus);
        List<Change> changes = new ArrayList<>();
        for (Relation join : surplus.size() < 2
                ? List.<Relation>of()
                : Joins.within(pair.answer().from())) {
            List<Placement> namesakes = rest.stream()
                    .filter(each -> Origins.indexOf(Joins.conditions(join), each.condition()) >= 0)
                    .filter(each ->
                            equatesNamesakes(each, pair.alignment().answer().outline()))
                    .toList();
            if (namesakes.size() > 1
                    && namesakes.size() < Joins.conditions(join).size()) {
                rest.removeAll(namesakes);
                changes.add(together(namesakes, join, pair.site(Clause.ON).charging(Component.JOIN)));
            }
        }
        rest.forEach(each -> changes.add(ConditionDiff.remove(pair.site(each.clause()), each)));
        return changes;
    }

    private static boolean equatesNamesakes(Placement each, Outline outline) {
        List<ColumnRef> columns = each.equated();
        return !columns.isEmpty() && name(columns.get(0), outline).equals(name(columns.get(1), outline));
    }

    private static String name(ColumnRef column, Outline outline) {
        Source source = outline.findSource(column.source());
        return source == null ? "" : outline.columnNames(source).get(column.index());
    }

    private static Change together(List<Placement> namesakes, Relation join, Site site) {
        Change all = namesakes.stream()
                .map(each -> ConditionDiff.remove(site, each))
                .reduce(Change::and)
                .orElseThrow();
        return site.change(
                Edit.Kind.REMOVE,
                Costs.CONDITION * site.unit(),
                join,
                MistakeKind.WRONG_JOIN_CONDITION,
                "Join the tables only on {on}",
                draft -> {
                    Draft changed = all.patch().apply(draft);
                    return changed.placing(Joins.conditions(changed.current(join, Relation.class)));
                });
    }
}
