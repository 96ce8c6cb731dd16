package org.querymark.edit.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.querymark.edit.Component;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Site;
import org.querymark.edit.diff.ConditionDiff;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.ConditionSlot;
import org.querymark.edit.draft.EqualColumns;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Outline;
import org.querymark.edit.draft.Placement;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.InSubquery;
import org.querymark.query.Node;
import org.querymark.query.Select;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Table;
import org.querymark.support.Lists;

/** {@code FROM a, b} to {@code FROM a, b WHERE a.id = b.a_id}, for two columns that stand for the same thing. */
final class AddLink implements EditRule {
    @Override
    public void suggest(Scene scene, Suggestions out) {
        Set<String> linkedInGoal = linked(scene.goal().flattest());
        scene.each(Select.class, (select, place) -> {
            List<Placement> conditions = Placement.within(select);
            EqualColumns equal = EqualColumns.NONE.with(conditions);
            Set<Set<Integer>> tied = new HashSet<>(Lists.map(conditions, each -> Joins.sourcesRead(each.condition())));
            List<ColumnRef> columns = Scene.columnsOf(place.block().visible());
            int own = Scene.columnsOf(Trees.sources(select.from())).size();
            List<String> referents = Lists.map(columns, column -> referent(column, scene.outline()));
            List<String> names = Lists.map(columns, column -> name(column, scene.outline()));
            for (int i = 0; i < own; i++) {
                for (int j = i + 1; j < columns.size(); j++) {
                    ColumnRef left = columns.get(i);
                    ColumnRef right = columns.get(j);
                    boolean inGoal = linkedInGoal.contains(referents.get(i) + "=" + referents.get(j));
                    boolean alike = referents.get(i).equals(referents.get(j))
                            || names.get(i).equals(names.get(j));
                    if ((inGoal || alike)
                            && left.source() != right.source()
                            && !equal.equal(left, right)
                            && Scene.isComparable(left, right)) {
                        boolean loose = !tied.contains(Set.of(left.source(), right.source()))
                                && (j >= own
                                        || Stream.of(left, right)
                                                .anyMatch(end -> tied.stream()
                                                        .noneMatch(
                                                                ids -> ids.size() > 1 && ids.contains(end.source()))));
                        double doubt = Doubt.UNLIKELY - (inGoal ? 1 : 0) - (loose ? 1 : 0);
                        out.add(doubt, link(place, Comparison.equal(left, right)));
                        if (scene.meanings().of(left).equals(scene.meanings().of(right))) {
                            Stream.of(
                                            Comparison.Operator.NOT_EQUAL,
                                            Comparison.Operator.LESS,
                                            Comparison.Operator.GREATER)
                                    .forEach(operator -> out.add(
                                            Math.max(Doubt.UNLIKELY, doubt + 1),
                                            link(place, new Comparison(operator, left, right))));
                        }
                    }
                }
            }
        });
    }

    /** A link to the padded side of an outer join belongs to that join. */
    private static Change link(Place place, Comparison link) {
        Select select = place.select();
        Set<Integer> padded = Joins.padded(select.from());
        padded.retainAll(Joins.sourcesRead(link));
        ConditionSlot slot = new ConditionSlot(false, padded);
        Site site = place.in(
                        Joins.within(select.from()).isEmpty()
                                        || !Joins.ids(Trees.sources(select.from()))
                                                .containsAll(Joins.sourcesRead(link))
                                ? Clause.WHERE
                                : Clause.ON)
                .charging(Component.JOIN);
        return ConditionDiff.insert(site, slot, link, MistakeKind.MISSING_JOIN_CONDITION);
    }

    private static String name(ColumnRef column, Outline outline) {
        return outline.columnNames(Objects.requireNonNull(outline.findSource(column.source())))
                .get(column.index());
    }

    /** What a column's values stand for: the stored column that it comes from or, for a foreign key, the parent's. */
    static String referent(ColumnRef column, Outline outline) {
        if (!(outline.findSource(column.source()) instanceof TableScan scan)) {
            List<Select> blocks = outline.definingBlocks(column);
            return !blocks.isEmpty()
                            && blocks.get(0).outputs().get(column.index()).expression() instanceof ColumnRef inner
                    ? referent(inner, outline)
                    : column.toString();
        }
        Table table = scan.table();
        String name = table.columns().get(column.index()).name();
        for (ForeignKey key : table.foreignKeys()) {
            int position = key.columns().indexOf(name);
            if (position >= 0) {
                return key.parent() + "." + key.parentColumns().get(position);
            }
        }
        return table.name() + "." + name;
    }

    /** The pairs of referents by which the query matches rows with one another, each both ways round. */
    static Set<String> linked(Outline query) {
        Set<String> pairs = new HashSet<>();
        Trees.walk(query.root(), node -> {
            List<? extends Node> sides = node instanceof InSubquery in && in.query() instanceof Select rows
                    ? Lists.plus(rows.outputExpressions(), in.operand())
                    : node instanceof Comparison ? node.children() : List.of();
            if (sides.size() == 2
                    && sides.get(0) instanceof ColumnRef left
                    && sides.get(1) instanceof ColumnRef right) {
                pairs.add(referent(left, query) + "=" + referent(right, query));
                pairs.add(referent(right, query) + "=" + referent(left, query));
            }
        });
        return pairs;
    }
}
