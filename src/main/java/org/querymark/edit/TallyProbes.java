package org.querymark.edit;

import java.util.List;
import org.querymark.query.Aggregate;
import org.querymark.query.DerivedTable;
import org.querymark.query.Identities;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Select;

/** An answer that lists rows where their number is asked for. */
final class TallyProbes implements Probe {
    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        Query rows = Queries.body(draft.query());
        if (!Origins.identical(block.select(), Queries.firstBlock(rows))
                || Queries.givesOneRow(rows)
                || !counts(Queries.body(guide.target().written()))) {
            return List.of();
        }
        Site site =
                new Site(rows, Clause.SELECT, Component.AGGREGATE, guide.costs().within(block.level()));
        return List.of(site.change(
                Edit.Kind.REPLACE,
                Costs.CONDITION * site.unit(),
                rows,
                "It lists rows, and their number is asked for",
                "Put the whole query into `SELECT count(*) FROM (...) AS counted`",
                now -> now.replace(rows, Query.class, listed -> counting(listed, Identities.after(now.query())))));
    }

    private static boolean counts(Query model) {
        return Queries.givesOneRow(model)
                && model instanceof Select select
                && select.width() == 1
                && select.outputs().get(0).expression() instanceof Aggregate call
                && call.name().equals("count");
    }

    private static Select counting(Query rows, Identities identities) {
        return Select.of(
                        List.of(new Output(Aggregate.countRows(), "count")),
                        List.of(new DerivedTable(identities.next(), rows, "counted")),
                        List.of())
                .regrouped();
    }
}
