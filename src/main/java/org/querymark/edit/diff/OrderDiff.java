package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.EqualColumns;
import org.querymark.edit.draft.Heads;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Placement;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.support.Lists;

/** Adds, removes, corrects and reorders the keys of ORDER BY, wherever the order of rows matters. */
public final class OrderDiff implements ClauseDiff {
    @Override
    public List<Change> between(BlockPair pair) {
        Site site = pair.site(Clause.ORDER_BY);
        List<Change> changes = compare(site, pair.model(), pair.context(), new BlockKeys(pair));
        if (!changes.isEmpty() || pair.answer().orderBy().isEmpty()) {
            return changes;
        }
        // An order that was not asked for is harmless, until DISTINCT, grouping or a table's removal leaves it nothing
        // to sort by.

        Set<Integer> surplus = new HashSet<>(Joins.ids(pair.surplusSources()));
        Placement.within(pair.answer())
                .forEach(each -> each.equated().forEach(column -> surplus.remove(column.source())));
        return pair.answer().orderBy().stream()
                .filter(key -> !Queries.canSortBy(key.expression(), pair.answer())
                        || !Collections.disjoint(Joins.sourcesRead(key), surplus))
                .map(key -> remove(site, key).needed(!Queries.canSortBy(key.expression(), pair.answer())))
                .toList();
    }

    static List<Change> compare(Site site, Query model, Context context, Keys keys) {
        List<SortKey> ours = Queries.orderBy(site.query());
        List<SortKey> theirs = Queries.orderBy(model);
        boolean matters = context.isResult()
                || Queries.limit(model) != null
                || (model instanceof Select select && !select.distinctOn().isEmpty());
        if (theirs.isEmpty() || !matters) {
            return List.of();
        }
        List<Change> changes = ours.isEmpty()
                ? List.of(insert(site, theirs, 0, keys)
                        .fixing(MistakeKind.UNSORTED)
                        .saying("Add ORDER BY {new}"))
                : between(site, ours, theirs, keys);
        return changes.stream().map(change -> change.needed(context.isResult())).toList();
    }

    private static List<Change> between(Site site, List<SortKey> ours, List<SortKey> theirs, Keys keys) {
        Matching<SortKey> matching = Matching.of(ours, theirs, new Matching.Prices<>() {
            @Override
            public List<Change> changes(SortKey answer, SortKey model) {
                List<Change> changes = keys.between(answer.expression(), model.expression(), site);
                return Heads.of(answer).equals(Heads.of(model))
                        ? changes
                        : Lists.concat(
                                changes, List.of(redirect(site, answer, model.descending(), model.nullsFirst())));
            }

            @Override
            public double removal(SortKey answer) {
                return site.unit();
            }

            @Override
            public double insertion(SortKey model) {
                return keys.size(model.expression(), site);
            }
        });
        List<Change> changes = matching.changes();
        List<SortKey> paired =
                matching.pairs().stream().map(Matching.Pair::answer).toList();
        List<SortKey> inOrder = matching.pairs().stream()
                .sorted(Comparator.comparingInt(both -> Origins.indexOf(theirs, both.model())))
                .map(Matching.Pair::answer)
                .toList();
        // Keys after the model answer's last one only break ties, which may come in any order.
        int last = paired.isEmpty() ? -1 : Origins.indexOf(ours, paired.get(paired.size() - 1));
        if (!paired.equals(inOrder)) {
            changes.add(reorder(site, inOrder));
        } else {
            matching.surplus().stream()
                    .filter(key -> Origins.indexOf(ours, key) < last)
                    .forEach(key -> changes.add(remove(site, key)));
        }
        for (SortKey missing : matching.missing()) {
            changes.add(insert(site, List.of(missing), Origins.indexOf(theirs, missing), keys));
        }
        return changes;
    }

    private static Change remove(Site site, SortKey key) {
        return site.remove(key, MistakeKind.WRONG_ORDER).costing(Costs.PART * site.unit());
    }

    public static Change redirect(Site site, SortKey key, boolean descending, boolean nullsFirst) {
        return site.replace(
                key,
                SortKey.class,
                Costs.SLIP * site.unit(),
                key.descending() == descending ? MistakeKind.UNHANDLED_NULL : MistakeKind.WRONG_ORDER,
                now -> new SortKey(now.expression(), descending, nullsFirst));
    }

    private static Change insert(Site site, List<SortKey> missing, int position, Keys keys) {
        List<Function<Draft, Expression>> wanted =
                missing.stream().map(key -> keys.wanted(key.expression(), site)).toList();
        UnaryOperator<Draft> patch = draft -> {
            List<SortKey> added = IntStream.range(0, missing.size())
                    .mapToObj(i -> new SortKey(
                            wanted.get(i).apply(draft),
                            missing.get(i).descending(),
                            missing.get(i).nullsFirst()))
                    .toList();
            List<SortKey> all = new ArrayList<>(Queries.orderBy(draft.current(site.query(), Query.class)));
            all.addAll(Math.min(position, all.size()), added);
            return sorted(draft, site, all).placing(added);
        };
        return site.insert(
                String.valueOf(position),
                Costs.sum(missing, key -> keys.size(key.expression(), site)),
                MistakeKind.WRONG_ORDER,
                "Add {new} to the {clause}, as key number " + (position + 1),
                patch);
    }

    public static Change append(Site site, SortKey key) {
        boolean first = Queries.orderBy(site.query()).isEmpty();
        return site.insert(
                key.toString(),
                Costs.PART * site.unit(),
                first ? MistakeKind.UNSORTED : MistakeKind.WRONG_ORDER,
                first ? "Add ORDER BY {new}" : Change.ADD,
                draft -> sorted(draft, site, Lists.plus(Queries.orderBy(draft.current(site.query(), Query.class)), key))
                        .placing(List.of(key)));
    }

    private static Change reorder(Site site, List<SortKey> first) {
        UnaryOperator<Draft> patch = draft -> {
            List<SortKey> keys =
                    first.stream().map(key -> draft.current(key, SortKey.class)).toList();
            List<SortKey> rest = Queries.orderBy(draft.current(site.query(), Query.class)).stream()
                    .filter(key -> Origins.indexOf(keys, key) < 0)
                    .toList();
            return sorted(draft, site, Lists.concat(keys, rest)).placing(Lists.concat(keys, rest));
        };
        return site.change(
                Edit.Kind.MOVE,
                Costs.PART * site.unit(),
                site.query(),
                MistakeKind.WRONG_ORDER,
                "Sort by {new}",
                patch);
    }

    private static Draft sorted(Draft draft, Site site, List<SortKey> keys) {
        return draft.replace(site.query(), Query.class, now -> Queries.withTail(now, keys, Queries.limit(now)));
    }

    /** A column that the block cannot sort by gives way to an equal one that it can. */
    static Expression sortable(Expression key, Select select) {
        if (!(key instanceof ColumnRef column) || Queries.canSortBy(key, select)) {
            return key;
        }
        return EqualColumns.NONE.with(Placement.within(select)).classOf(column).stream()
                .filter(equal -> Queries.canSortBy(equal, select))
                .map(equal -> (Expression) Origins.twin(equal))
                .findFirst()
                .orElse(key);
    }
}
