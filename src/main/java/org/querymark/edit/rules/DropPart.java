package org.querymark.edit.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.diff.ColumnDiff;
import org.querymark.edit.diff.LimitDiff;
import org.querymark.edit.diff.SurplusTableDiff;
import org.querymark.edit.diff.WrapperDiff;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.SelectList;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Case;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.InList;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Not;
import org.querymark.query.Operation;
import org.querymark.query.Or;
import org.querymark.query.Output;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.Source;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.support.Lists;

/** Takes out any part that may be left out: a condition, a key, a branch, a table, a LIMIT, or what is around a value. */
final class DropPart implements EditRule {
    @Override
    public void suggest(Scene scene, Suggestions out) {
        for (Place place : scene.places()) {
            Node part = place.node();
            Site site = place.site();
            MistakeKind mistake = ofItem(place);
            if (mistake != null) {
                Change removal = site.remove(part, mistake);
                boolean key = mistake == MistakeKind.WRONG_GROUPING || part instanceof SortKey;
                removal = key ? removal.costing(Costs.PART * site.unit()) : removal;
                removal = place.around() instanceof WindowCall
                        ? removal.saying("Remove {old} from the window in the {clause}")
                        : removal;
                out.add(
                        doubt(place, scene),
                        site.clause() == Clause.GROUP_BY ? withUnreadColumn(removal, place, scene) : removal);
            } else if (part instanceof Output output
                    && place.select().distinct()
                    && place.block().level() == Component.FROM_SUBQUERY
                    && !scene.outline().isRead(output)) {
                out.add(doubt(place, scene), ColumnDiff.remove(site, output).fixing(MistakeKind.MISSING_DISTINCT));
            } else if (part instanceof Limit limit) {
                out.add(Doubt.POSSIBLE, LimitDiff.remove(site, limit));
            } else if (part instanceof Source source
                    && place.select().from().size()
                                    + Joins.within(place.select().from()).size()
                            > 1) {
                out.add(
                        scene.doubt(Doubt.UNLIKELY, source, null),
                        SurplusTableDiff.removal(site, place.select(), source));
            } else if (part instanceof SetOperation operation) {
                operation
                        .branches()
                        .forEach(branch ->
                                out.add(Doubt.UNLIKELY, site.remove(branch, MistakeKind.WRONG_SET_OPERATION)));
            }
            if (part instanceof Expression wrapper && WrapperDiff.wraps(wrapper) && !(wrapper instanceof Case)) {
                unwrap(wrapper, place, scene, out);
            }
        }
    }

    /** A subquery cannot go on giving a key that it no longer groups by. */
    private static Change withUnreadColumn(Change removal, Place key, Scene scene) {
        Select select = key.select();
        for (Output output : key.block().level() == Component.FROM_SUBQUERY ? select.outputs() : List.<Output>of()) {
            if (output.expression().equals(key.node()) && !scene.outline().isRead(output)) {
                return removal.then(draft -> SelectList.rearrange(
                                draft, select, now -> Lists.withoutItem(now, draft.current(output, Output.class))))
                        .saying(Change.REMOVE + ", and from its select list");
            }
        }
        return removal;
    }

    /** The mistake of having this item in its list; null if it stands in no list that can do without it. */
    private static @Nullable MistakeKind ofItem(Place place) {
        Node part = place.node();
        Node list = place.around();
        if (list instanceof And || list instanceof Or) {
            return MistakeKind.SURPLUS_CONDITION;
        } else if (list instanceof InList values) {
            return Origins.indexOf(values.values(), part) < 0 ? null : MistakeKind.WRONG_CONSTANT;
        } else if (part instanceof SortKey) {
            return list instanceof Aggregate ? null : MistakeKind.WRONG_ORDER;
        } else if (part instanceof Case.When) {
            return MistakeKind.MISSING_CASE;
        } else if (list instanceof WindowCall call && Origins.indexOf(call.partitionBy(), part) >= 0) {
            return MistakeKind.WRONG_GROUPING;
        } else if (list instanceof Select && part instanceof Expression) {
            return place.site().clause() == Clause.GROUP_BY
                    ? MistakeKind.WRONG_GROUPING
                    : MistakeKind.SURPLUS_CONDITION;
        }
        return list instanceof Aggregate call && Origins.identical(call.filter(), part)
                ? MistakeKind.SURPLUS_CONDITION
                : null;
    }

    /** A part is likelier to be surplus if it has something that the goal has nowhere. */
    private static double doubt(Place place, Scene scene) {
        double usual = place.site().component() == Component.JOIN ? Doubt.UNLIKELY : Doubt.POSSIBLE;
        boolean foreign = Trees.anyMatchInBlock(
                place.node(), each -> (each instanceof ColumnRef || each instanceof Literal) && !scene.isWanted(each));
        return foreign ? usual - 1 : usual;
    }

    private static void unwrap(Expression wrapper, Place place, Scene scene, Suggestions out) {
        List<Node> children = wrapper.children();
        int operands = wrapper instanceof Operation ? 2 : Math.min(1, children.size());
        for (int i = 0; i < operands; i++) {
            if (children.get(i) instanceof Expression inner
                    && !(inner instanceof Literal)
                    && Scene.isComparable(wrapper, inner)) {
                out.add(
                        scene.doubt(wrapper instanceof Not ? Doubt.LIKELY : Doubt.UNLIKELY, wrapper, null),
                        WrapperDiff.unwrap(wrapper, i, place.site()));
            }
        }
    }
}
