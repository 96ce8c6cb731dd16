package org.querymark.edit.diff;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.change.Use;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Select;

/** Adds and removes DISTINCT and DISTINCT ON. */
public final class DistinctDiff implements ClauseDiff {
    @Override
    public List<Change> between(BlockPair pair) {
        Select answer = pair.answer();
        Select model = pair.model();
        Site site = pair.site(Clause.SELECT).charging(Component.DISTINCT);
        if (pair.context().use() == Use.EXISTENCE) {
            return List.of();
        }
        Matching<Expression> on = new BlockKeys(pair).match(answer.distinctOn(), model.distinctOn(), site);
        if (!on.surplus().isEmpty() || !on.missing().isEmpty()) {
            return List.of(replaceOn(pair, site));
        }
        if (answer.distinct() == model.distinct()) {
            return on.changes();
        }
        return List.of(
                toggle(site, answer).needed(model.distinct() && pair.context().isResult()));
    }

    public static Change toggle(Site site, Select select) {
        boolean add = !select.distinct();
        return site.change(
                add ? Edit.Kind.INSERT : Edit.Kind.REMOVE,
                Costs.PART * site.unit(),
                select,
                add ? MistakeKind.MISSING_DISTINCT : MistakeKind.SURPLUS_DISTINCT,
                add ? "Add `DISTINCT` after SELECT" : "Remove `DISTINCT`",
                draft -> draft.replace(select, Select.class, now -> now.withDistinct(add)));
    }

    private static Change replaceOn(BlockPair pair, Site site) {
        Select model = pair.model();
        Supplier<List<Node>> wanted = pair.translation()
                .ofAll(model.distinctOn().stream()
                        .map(key -> Queries.resolved(key, model))
                        .toList());
        UnaryOperator<Draft> patch = draft -> draft.replace(
                        pair.answer(),
                        Select.class,
                        now -> new Select(
                                model.distinct(),
                                wanted.get().stream()
                                        .map(Expression.class::cast)
                                        .toList(),
                                now.outputs(),
                                now.from(),
                                now.where(),
                                now.grouped(),
                                now.groupBy(),
                                now.having(),
                                now.orderBy(),
                                now.limit()))
                .placing(wanted.get());
        String without = model.distinct() ? "Change DISTINCT ON to `DISTINCT`" : "Remove DISTINCT ON";
        return site.change(
                Edit.Kind.REPLACE,
                Math.max(1, model.distinctOn().size()) * site.unit(),
                pair.answer(),
                MistakeKind.WRONG_GROUPING,
                model.distinctOn().isEmpty() ? without : "Select DISTINCT ON {new}",
                patch);
    }
}
