package org.querymark.dataset.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Selects;
import org.querymark.dataset.rows.Datum;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/** Chooses the row of a group that its bare columns come from: that of the block's one MIN or MAX, or else any. */
final class BareColumns {
    private record Member(List<List<Datum>> rows, List<Datum> shown, Datum measure) {}

    private final List<Integer> cursors;
    private final List<Execution.Scalar> shown;
    private final Execution.Scalar measure;
    private final Comparator<Datum> bestFirst;

    private BareColumns(Select select, Set<ColumnRef> bare, List<Integer> cursors, QueryCompiler queries) {
        this.cursors = cursors;
        ScalarCompiler scalars = new ScalarCompiler(queries, null);
        shown = scalars.compile(List.<Expression>copyOf(bare));
        List<Aggregate> extremes = Selects.find(select, Aggregate.class).stream()
                .filter(call -> call.name().equals("min") || call.name().equals("max"))
                .distinct()
                .toList();
        Aggregate extreme = extremes.size() == 1 && extremes.get(0).filter() == null ? extremes.get(0) : null;
        measure = scalars.compile(
                extreme == null ? Literal.NULL : extreme.arguments().get(0));
        Comparator<Datum> order =
                extreme != null && extreme.name().equals("max") ? Comparator.reverseOrder() : Comparator.naturalOrder();
        bestFirst = Comparator.comparing(Datum::isNull).thenComparing(order);
    }

    /** Null if the block has none that can differ within a group. */
    static @Nullable BareColumns of(Select select, List<Integer> cursors, QueryCompiler queries) {
        if (!select.grouped() || !queries.dialect().allowsBareColumns() || Grouping.isLegal(select)) {
            return null;
        }
        return new BareColumns(select, Grouping.bareColumns(select), cursors, queries);
    }

    /** The group's rows, with the chosen one first. */
    List<List<List<Datum>>> arranged(Execution run, List<List<List<Datum>>> group) {
        if (group.size() < 2) {
            return group;
        }
        List<Member> members = new ArrayList<>();
        for (List<List<Datum>> rows : group) {
            run.step();
            BlockPlan.moveTo(run, cursors, rows);
            members.add(new Member(rows, run.values(shown), measure.of(run)));
        }
        members.sort(Comparator.comparing(Member::measure, bestFirst));
        Member first = members.get(0);
        boolean matters = members.stream()
                .anyMatch(each -> each.measure.equals(first.measure) && !each.shown.equals(first.shown));
        return Lists.map(matters ? run.breakingTies(members, each -> List.of(each.measure)) : members, Member::rows);
    }
}
