package org.querymark.edit.rules;

import java.util.stream.Stream;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.diff.LimitDiff;
import org.querymark.edit.diff.OrderDiff;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Expression;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Query;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;

/** {@code ORDER BY x} to {@code ORDER BY x DESC}, in a block or a window; {@code LIMIT 1} to {@code WITH TIES}. */
final class ChangeOrder implements EditRule {
    @Override
    public void suggest(Scene scene, Suggestions out) {
        scene.each(SortKey.class, (key, place) -> {
            out.add(Doubt.LIKELY, OrderDiff.redirect(place.site(), key, !key.descending(), !key.nullsFirst()));
            if (scene.outline().mayBeNull(Queries.resolved(key.expression(), place.select()))) {
                out.add(Doubt.POSSIBLE, OrderDiff.redirect(place.site(), key, key.descending(), !key.nullsFirst()));
            }
        });
        scene.each(Limit.class, (limit, place) -> {
            Site site = place.site();
            if (limit.count() != null && !Queries.orderBy(site.query()).isEmpty()) {
                out.add(
                        Doubt.LIKELY,
                        site.replace(
                                limit,
                                Limit.class,
                                Costs.SLIP * site.unit(),
                                MistakeKind.UNHANDLED_TIES,
                                now -> new Limit(now.count(), now.offset(), !limit.withTies())));
            }
            Expression offset = limit.offset() == null ? Literal.of(1) : null;
            if (limit.count() != null) {
                out.add(
                        Doubt.UNLIKELY,
                        site.replace(
                                limit,
                                Limit.class,
                                Costs.SLIP * site.unit(),
                                MistakeKind.WRONG_LIMIT,
                                now -> new Limit(now.count(), offset, now.withTies())));
            }
        });
        scene.each(Query.class, (query, place) -> {
            if (Queries.limit(query) == null && !Queries.orderBy(query).isEmpty()) {
                Stream.concat(
                                Stream.of(new Limit(Literal.of(1), null, false), new Limit(Literal.of(1), null, true)),
                                Trees.find(scene.goal().written(), Limit.class).stream()
                                        .filter(limit -> !Queries.hasSubquery(limit)))
                        .distinct()
                        .forEach(limit -> out.add(Doubt.POSSIBLE, LimitDiff.insert(place.in(Clause.LIMIT), limit, () ->
                                (Limit) Origins.copy(limit))));
            }
        });
    }
}
