package org.querymark.edit.rules;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.querymark.edit.Component;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.diff.ConditionDiff;
import org.querymark.edit.draft.Block;
import org.querymark.edit.draft.ConditionSlot;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Placement;
import org.querymark.edit.draft.Queries;
import org.querymark.edit.goal.Alignment;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.IsNull;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.support.Lists;

/**
 * A condition that only the answer's own shape needs: {@code n = 1} on a rank that nothing reads, {@code b.id IS NULL}
 * after an outer join, {@code HAVING count(*) > 1}, or {@code x IS NOT NULL} under NOT IN.
 */
final class AddFilter implements EditRule {
    private static final List<Comparison.Operator> OPERATORS = List.of(
            Comparison.Operator.EQUAL,
            Comparison.Operator.GREATER,
            Comparison.Operator.GREATER_OR_EQUAL,
            Comparison.Operator.LESS_OR_EQUAL,
            Comparison.Operator.LESS,
            Comparison.Operator.NOT_EQUAL);

    @Override
    public void suggest(Scene scene, Suggestions out) {
        Set<Expression> constants = new LinkedHashSet<>(List.of(Literal.of(1), Literal.of(0)));
        constants.addAll(
                Lists.filter(scene.goal().ingredients().of(Literal.class), each -> each.kind() == Literal.Kind.NUMBER));
        scene.each(Select.class, (select, place) -> {
            List<ColumnRef> columns = Scene.columnsOf(Trees.sources(select.from()));
            Set<Integer> padded = Joins.padded(select.from());
            for (ColumnRef column : columns) {
                if (scene.isLeftOver(column)) {
                    compare(column, Lists.concat(constants, columns), Doubt.POSSIBLE, place, out);
                } else if (padded.contains(column.source()) && scene.outline().isRead(column)) {
                    out.add(Doubt.POSSIBLE, filter(place, new IsNull(column, false), MistakeKind.MISSING_CONDITION));
                }
                if (select.outputExpressions().contains(column)
                        && scene.outline().mayBeNull(column)
                        && place.block().level() != Component.WHERE_SUBQUERY) {
                    out.add(Doubt.UNLIKELY, filter(place, new IsNull(column, true), MistakeKind.MISSING_CONDITION));
                }
            }
            if (!select.groupBy().isEmpty() && select.having().isEmpty()) {
                for (Aggregate call :
                        new LinkedHashSet<>(Lists.plus(Queries.aggregates(select), Aggregate.countRows()))) {
                    compare(
                            call,
                            List.copyOf(constants),
                            select.outputExpressions().contains(call) ? Doubt.REMOTE : Doubt.UNLIKELY,
                            place,
                            out);
                }
            }
            if (place.block().level() == Component.WHERE_SUBQUERY
                    && !place.block().onlyTested()
                    && select.width() == 1) {
                withoutNull(select.outputs().get(0).expression(), place, scene, out);
            }
            ofGoal(place, scene, out);
        });
        scene.each(SortKey.class, (key, place) -> {
            if (place.select().limit() != null || place.isWithin(WindowCall.class)) {
                withoutNull(Queries.resolved(key.expression(), place.select()), place, scene, out);
            }
        });
    }

    private static void compare(Expression value, List<Expression> others, double doubt, Place place, Suggestions out) {
        for (Expression other : others) {
            if (!other.equals(value) && Scene.isComparable(value, other)) {
                for (int i = 0; i < OPERATORS.size(); i++) {
                    out.add(
                            doubt + (i < 2 ? 0 : 1),
                            filter(
                                    place,
                                    new Comparison(OPERATORS.get(i), value, other),
                                    MistakeKind.MISSING_CONDITION));
                }
            }
        }
    }

    /** The goal's filters that the answer has already may be needed once more, in another block or of another table. */
    private static void ofGoal(Place place, Scene scene, Suggestions out) {
        Alignment alignment = scene.difference(scene.goal()).unaligned();
        for (Block model : scene.goal().flattest().blocks()) {
            for (Placement filter : Placement.within(model.select())) {
                Set<ColumnRef> read = Trees.freeColumns(filter.condition());
                if (filter.component() == Component.SELECTION
                        && read.size() == 1
                        && !Queries.hasSubquery(filter.condition())) {
                    String meaning = alignment.describe(read.iterator().next());
                    for (ColumnRef column :
                            Scene.columnsOf(Trees.sources(place.select().from()))) {
                        if (scene.meanings().of(column).equals(meaning)) {
                            Node own = Trees.rewrite(
                                    filter.condition(), node -> node instanceof ColumnRef ? column : node);
                            out.add(Doubt.POSSIBLE, filter(place, (Expression) own, MistakeKind.MISSING_CONDITION));
                        }
                    }
                }
            }
        }
    }

    private static void withoutNull(Expression value, Place place, Scene scene, Suggestions out) {
        if (scene.outline().mayBeNull(value) && !Queries.hasSubquery(value) && !Queries.givesOneRow(place.select())) {
            Change change = filter(place, new IsNull(value, true), MistakeKind.UNHANDLED_NULL);
            out.add(Doubt.LIKELY, change.costing(Costs.SLIP * change.site().unit()));
        }
    }

    private static Change filter(Place place, Expression condition, MistakeKind mistake) {
        ConditionSlot slot = Trees.hasAggregate(condition) ? ConditionSlot.GROUPS : ConditionSlot.ROWS;
        return ConditionDiff.insert(
                new Site(place.select(), slot.clause(), place.site().costs()), slot, condition, mistake);
    }
}
