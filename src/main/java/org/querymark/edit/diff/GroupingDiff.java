package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.querymark.canonical.parts.Grouping;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/** Adds and removes GROUP BY, and its keys. */
public final class GroupingDiff implements ClauseDiff {
    @Override
    public List<Change> between(BlockPair pair) {
        List<Expression> ours = pair.answer().groupBy();
        List<Expression> theirs = pair.model().groupBy();
        Site site = pair.site(Clause.GROUP_BY);
        Keys keys = new BlockKeys(pair);
        if (theirs.isEmpty()) {
            return ours.isEmpty() ? List.of() : List.of(ungroup(pair, site));
        }
        if (ours.isEmpty()) {
            return List.of(insert(pair, theirs, "Add GROUP BY {new}"));
        }
        Matching<Expression> matching = keys.match(ours, theirs, site);
        List<Change> changes = matching.changes();
        for (Expression missing : matching.missing()) {
            changes.add(insert(pair, List.of(missing), Change.ADD));
        }
        for (Expression surplus : matching.surplus()) {
            if (!isHarmless(pair, surplus)) {
                changes.add(site.remove(surplus, MistakeKind.WRONG_GROUPING).costing(site.unit()));
            }
        }
        return changes.isEmpty() ? ungrouped(pair, site) : changes;
    }

    /** Whatever the model answer has one value of in each group cannot split a group. */
    private static boolean isHarmless(BlockPair pair, Expression key) {
        Keys keys = new BlockKeys(pair);
        return Lists.concat(pair.model().groupBy(), pair.model().outputExpressions()).stream()
                .anyMatch(other -> !Trees.hasAggregate(other)
                        && keys.between(key, other, pair.site(Clause.GROUP_BY)).isEmpty());
    }

    private static Change insert(BlockPair pair, List<Expression> missing, String how) {
        Site site = pair.site(Clause.GROUP_BY);
        Keys keys = new BlockKeys(pair);
        Supplier<List<Node>> wanted = pair.translation()
                .ofAll(missing.stream()
                        .map(key -> Queries.resolved(key, pair.model()))
                        .toList());
        return site.insert(
                pair.alignment().describe(missing.get(0)),
                Costs.sum(missing, key -> keys.size(key, site)),
                MistakeKind.WRONG_GROUPING,
                how,
                draft -> add(draft, pair.answer(), wanted.get()));
    }

    public static Change insert(Site site, ColumnRef key) {
        return site.insert(
                key.toString(),
                Costs.PART * site.unit(),
                MistakeKind.WRONG_GROUPING,
                Change.ADD,
                draft -> add(draft, (Select) site.query(), List.of(Origins.twin(key))));
    }

    private static Draft add(Draft draft, Select block, List<Node> keys) {
        List<Expression> added = keys.stream().map(Expression.class::cast).toList();
        return draft.replace(block, Select.class, now -> now.withGroupBy(Lists.concat(now.groupBy(), added)))
                .placing(keys);
    }

    private static Change ungroup(BlockPair pair, Site site) {
        return site.change(
                Edit.Kind.REMOVE,
                Math.min(pair.answer().groupBy().size(), Costs.CONDITION) * site.unit(),
                pair.answer(),
                MistakeKind.WRONG_GROUPING,
                "Remove the GROUP BY clause",
                draft -> draft.replace(pair.answer(), Select.class, now -> now.withGroupBy(List.of())));
    }

    /** The groups are right, yet PostgreSQL wants each selected column named among the keys. */
    private static List<Change> ungrouped(BlockPair pair, Site site) {

        List<Change> changes = new ArrayList<>();
        for (Matching.Pair<Output> both : pair.outputs().pairs()) {
            Expression selected = both.answer().expression();
            if (both.changes().isEmpty()
                    && !Trees.hasAggregate(selected)
                    && !Grouping.covers(pair.answer(), selected)) {
                List<Node> key = List.of(Origins.copy(selected));
                changes.add(site.insert(
                        pair.alignment().describe(both.model()),
                        Costs.PART * site.unit(),
                        MistakeKind.ILLEGAL_GROUPING,
                        Change.ADD,
                        draft -> add(draft, pair.answer(), key)));
            }
        }
        return changes;
    }
}
