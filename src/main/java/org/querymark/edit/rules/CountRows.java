package org.querymark.edit.rules;

import java.util.List;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Aggregate;
import org.querymark.query.DerivedTable;
import org.querymark.query.Identities;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Select;

/** {@code SELECT id FROM t} to {@code SELECT count(*) FROM (SELECT id FROM t)}, where the goal gives one count. */
final class CountRows implements EditRule {
    @Override
    public void suggest(Scene scene, Suggestions out) {
        Query rows = Queries.body(scene.draft().query());
        if (!Queries.givesOneRow(rows) && counts(Queries.body(scene.goal().written()))) {
            scene.each(Query.class, (query, place) -> {
                if (Origins.identical(query, rows)) {
                    Site site = place.in(Clause.SELECT).charging(Component.AGGREGATE);
                    out.add(
                            Doubt.LIKELY,
                            site.change(
                                    Edit.Kind.REPLACE,
                                    Costs.CONDITION * site.unit(),
                                    rows,
                                    MistakeKind.MISSING_AGGREGATE,
                                    isPlain(rows)
                                            ? "Select `count(*)` in place of the columns"
                                            : "Put the whole query into `SELECT count(*) FROM (...) AS counted`",
                                    now -> now.replace(
                                            rows,
                                            Query.class,
                                            listed -> counting(listed, Identities.after(now.query())))));
                }
            });
        }
    }

    private static boolean counts(Query goal) {
        return Queries.givesOneRow(goal)
                && goal instanceof Select select
                && select.width() == 1
                && select.outputs().get(0).expression() instanceof Aggregate call
                && call.name().equals("count");
    }

    private static Select counting(Query rows, Identities identities) {
        List<Output> count = List.of(new Output(Aggregate.countRows(), "count"));
        Select counting = rows instanceof Select select && isPlain(select)
                ? select.withOutputs(count)
                : Select.of(count, List.of(new DerivedTable(identities.next(), rows, "counted")), List.of());
        return counting.regrouped();
    }

    private static boolean isPlain(Query rows) {
        return rows instanceof Select select
                && !select.grouped()
                && !select.distinct()
                && select.distinctOn().isEmpty()
                && select.orderBy().isEmpty()
                && select.limit() == null;
    }
}
