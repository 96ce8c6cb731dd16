package org.querymark.edit.rules;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.diff.GroupingDiff;
import org.querymark.edit.diff.OrderDiff;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.MistakeKind;
import org.querymark.parse.Syntax;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.support.Lists;

/** {@code OVER ()} to {@code OVER (ORDER BY id)}, and a further key for PARTITION BY, GROUP BY or the ORDER BY of a LIMIT. */
final class AddKey implements EditRule {
    private static final Set<String> NEED_ORDER =
            Set.of("lag", "lead", "rank", "dense_rank", "row_number", "ntile", "first_value", "last_value");

    @Override
    public void suggest(Scene scene, Suggestions out) {
        scene.each(WindowCall.class, (call, place) -> {
            Site site = place.site();
            double cost = Costs.PART * site.unit();
            double unordered = !call.orderBy().isEmpty()
                    ? Doubt.UNLIKELY
                    : NEED_ORDER.contains(call.name()) ? Doubt.LIKELY : Doubt.POSSIBLE;
            for (Expression key : values(place)) {
                if (!call.partitionBy().contains(key)
                        && call.orderBy().stream()
                                .noneMatch(each -> each.expression().equals(key))) {
                    out.add(
                            doubt(Doubt.POSSIBLE, key, scene),
                            site.replace(
                                    call,
                                    WindowCall.class,
                                    cost,
                                    MistakeKind.WRONG_GROUPING,
                                    now -> withKeys(
                                            now,
                                            Lists.plus(now.partitionBy(), (Expression) Origins.copy(key)),
                                            now.orderBy())));
                    for (boolean descending : List.of(false, true)) {
                        out.add(
                                doubt(unordered, key, scene),
                                site.replace(
                                        call,
                                        WindowCall.class,
                                        cost,
                                        MistakeKind.WINDOW_ORDER,
                                        now -> withKeys(
                                                now,
                                                now.partitionBy(),
                                                Lists.plus(now.orderBy(), sortKey(key, descending, scene)))));
                    }
                }
            }
        });
        scene.each(Select.class, (select, place) -> {
            if (select.grouped()) {
                Site site = place.in(Clause.GROUP_BY);
                for (ColumnRef key : Scene.columnsOf(Trees.sources(select.from()))) {
                    if (!select.groupBy().contains(key)) {
                        boolean bare = select.outputExpressions().contains(key);
                        out.add(
                                bare
                                        ? Doubt.LIKELY
                                        : doubt(
                                                select.groupBy().isEmpty() ? Doubt.UNLIKELY : Doubt.POSSIBLE,
                                                key,
                                                scene),
                                GroupingDiff.insert(site, key));
                    }
                }
            }
            if (select.limit() != null || !select.distinctOn().isEmpty()) {
                Place sorting = new Place(select, place, place.block(), place.in(Clause.ORDER_BY));
                for (Expression key : values(sorting)) {
                    for (boolean descending : List.of(false, true)) {
                        out.add(
                                doubt(select.orderBy().isEmpty() ? Doubt.LIKELY : Doubt.UNLIKELY, key, scene),
                                OrderDiff.append(sorting.site(), sortKey(key, descending, scene)));
                    }
                }
            }
        });
    }

    /** The columns of the block's own tables, and its aggregates. */
    private static List<Expression> values(Place place) {
        Select select = place.select();
        Set<Integer> own = Joins.ids(Trees.sources(select.from()));
        Set<Expression> values =
                new LinkedHashSet<>(Lists.filter(place.columns(), column -> own.contains(column.source())));
        if (select.grouped()) {
            values.add(Aggregate.countRows());
            values.addAll(Queries.aggregates(select));
        }
        return List.copyOf(values);
    }

    private static double doubt(double usual, Expression key, Scene scene) {
        return scene.doubt(scene.isWanted(key) ? usual : usual + 1, null, key);
    }

    private static SortKey sortKey(Expression key, boolean descending, Scene scene) {
        return new SortKey(
                (Expression) Origins.copy(key),
                descending,
                Syntax.of(scene.goal().dialect()).notation().sortsNullsFirst(descending));
    }

    private static WindowCall withKeys(WindowCall call, List<Expression> partitionBy, List<SortKey> orderBy) {
        return new WindowCall(call.name(), call.arguments(), call.filter(), partitionBy, orderBy, call.frame());
    }
}
