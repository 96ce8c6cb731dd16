package org.querymark.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;

/** A table or a subquery that is tied to nothing around it, or by only a part of a key that they have in common. */
final class LinkProbes implements Probe {
    private static final int MOST_LINKS = 4;

    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        List<Change> changes = new ArrayList<>();
        Select select = block.select();
        List<Source> own = Trees.sources(select.from());
        List<Source> outer = block.visible().subList(own.size(), block.visible().size());
        for (Placement each : Placement.within(select)) {
            if (each.condition() instanceof Comparison test
                    && test.right() instanceof ColumnRef column
                    && column.equals(test.left())) {
                changes.addAll(toOuterNamesake(column, outer, Probe.site(block, each.clause(), guide), draft));
            }
        }
        if (block.level() == Component.WHERE_SUBQUERY && !reachesOut(select, own, outer)) {
            changes.addAll(links(own, outer, block, draft, guide));
        }
        Set<Integer> tied = tiedToFirst(own, select);
        List<Source> loose =
                own.stream().filter(source -> !tied.contains(source.id())).toList();
        changes.addAll(links(
                loose, own.stream().filter(source -> tied.contains(source.id())).toList(), block, draft, guide));
        for (List<Source> pair : equatedSources(select, draft.outline())) {
            changes.addAll(links(pair.subList(0, 1), pair.subList(1, 2), block, draft, guide));
        }
        return changes;
    }

    /** Whether a condition reads both a table of the block and one from outside. */
    private static boolean reachesOut(Select select, List<Source> own, List<Source> outer) {
        return Placement.within(select).stream()
                .map(each -> Joins.sourcesRead(each.condition()))
                .anyMatch(read ->
                        !Collections.disjoint(read, Joins.ids(own)) && !Collections.disjoint(read, Joins.ids(outer)));
    }

    /** The pairs of tables that a condition ties to each other. */
    private static List<List<Source>> equatedSources(Select select, Outline outline) {
        return Placement.within(select).stream()
                .filter(Placement::filtersRows)
                .map(each -> each.equated().stream()
                        .map(ColumnRef::source)
                        .distinct()
                        .sorted()
                        .flatMap(id -> Stream.ofNullable(outline.findSource(id)))
                        .toList())
                .filter(pair -> pair.size() == 2)
                .distinct()
                .toList();
    }

    /** In {@code WHERE id = id}, one side was meant to be the outer query's. */
    private static List<Change> toOuterNamesake(ColumnRef column, List<Source> outer, Site site, Draft draft) {
        Outline outline = draft.outline();
        Source source = outline.findSource(column.source());
        List<Change> changes = new ArrayList<>();
        if (source == null) {
            return changes;
        }
        for (Source other : outer) {
            int index = outline.columnNames(other)
                    .indexOf(outline.columnNames(source).get(column.index()));
            if (index >= 0) {
                Site join = site.charging(Component.JOIN);
                changes.add(join.replace(
                                column,
                                ColumnRef.class,
                                Costs.SLIP * join.unit(),
                                "It compares a column with itself",
                                unused -> other.columns().get(index))
                        .portable(true));
            }
        }
        return changes;
    }

    private static Set<Integer> tiedToFirst(List<Source> own, Select select) {
        if (own.size() < 2) {
            return Joins.ids(own);
        }
        List<Set<Integer>> ties = Placement.within(select).stream()
                .filter(each ->
                        each.condition() instanceof Comparison test && test.operator() == Comparison.Operator.EQUAL)
                .map(each -> Joins.sourcesRead(each.condition()))
                .toList();
        Set<Integer> tied = new HashSet<>(List.of(own.get(0).id()));
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Set<Integer> tie : ties) {
                grew |= tie.stream().anyMatch(tied::contains) && tied.addAll(tie);
            }
        }
        return tied;
    }

    private static List<Change> links(List<Source> these, List<Source> those, Block block, Draft draft, Guide guide) {
        if (these.isEmpty() || those.isEmpty()) {
            return List.of();
        }
        Referents ours = new Referents(draft.outline());
        Set<String> wanted = new Referents(guide.target().flattest()).compared();
        Site site = Probe.site(block, Clause.WHERE, guide).charging(Component.JOIN);
        EqualColumns known = EqualColumns.NONE.with(Placement.within(block.select()));
        List<Change> changes = new ArrayList<>();
        for (ColumnRef column : columns(these)) {
            String referent = ours.of(column);
            for (ColumnRef other : wanted.contains(referent) ? columns(those) : List.<ColumnRef>of()) {
                if (changes.size() < MOST_LINKS && referent.equals(ours.of(other)) && !known.equal(column, other)) {
                    Expression link = Comparison.equal(column, other);
                    changes.add(site.insert(
                            referent,
                            Costs.CONDITION * site.unit(),
                            "A join condition is missing",
                            Change.ADD,
                            now -> Home.ROWS.add(now, block.select(), link)));
                }
            }
        }
        return changes;
    }

    private static List<ColumnRef> columns(List<Source> sources) {
        return sources.stream().flatMap(source -> source.columns().stream()).toList();
    }
}
