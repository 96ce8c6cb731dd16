package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Heads;
import org.querymark.edit.draft.InapplicableEditException;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.edit.goal.Translation;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Expression;
import org.querymark.query.Output;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.support.Lists;

/** Changes a set operator, and adds, removes and exchanges branches. A query without one is a single branch. */
public final class SetOperationDiff implements Matching.Prices<Query> {
    private final Difference difference;
    private final Query answer;
    private final Query model;
    private final Context context;
    private final Site site;
    private final IdentityHashMap<Query, IdentityHashMap<Query, QueryMatch>> matches = new IdentityHashMap<>();

    SetOperationDiff(Difference difference, Query answer, Query model, Context context) {
        this.difference = difference;
        this.answer = answer;
        this.model = model;
        this.context = context;
        site = new Site(answer, Clause.SET_OPERATOR, context.costs());
    }

    private static List<Query> branches(Query query) {
        if (!(query instanceof SetOperation operation)) {
            return List.of(query);
        }
        List<Query> branches = new ArrayList<>();
        for (Query branch : operation.branches()) {
            boolean continues = branch instanceof SetOperation inner
                    && Heads.of(inner).equals(Heads.of(operation))
                    && inner.limit() == null
                    && (branches.isEmpty() || operation.operator() != SetOperation.Operator.EXCEPT);
            branches.addAll(continues ? branches(branch) : List.of(branch));
        }
        return branches;
    }

    /** Whether all of the answer stands for one branch, as {@code a UNION b} does in {@code a UNION b EXCEPT c}. */
    private boolean isOneBranch() {
        return answer instanceof SetOperation ours
                && model instanceof SetOperation theirs
                && ours.operator() != theirs.operator()
                && branches(model).stream()
                        .anyMatch(branch -> branch instanceof SetOperation inner && inner.operator() == ours.operator())
                && branches(answer).stream().noneMatch(SetOperation.class::isInstance);
    }

    private List<Query> ownBranches() {
        return isOneBranch() ? List.of(answer) : branches(answer);
    }

    QueryMatch match() {
        Matching<Query> matching = Matching.of(ownBranches(), branches(model), this);
        List<Integer> positions = matching.pairs().isEmpty()
                ? QueryMatch.inOrder(List.of(), answer.width()).positions()
                : compare(
                                matching.pairs().get(0).answer(),
                                matching.pairs().get(0).model())
                        .positions();
        List<Change> changes = withWidthsTogether(matching.changes());
        for (Matching.Pair<Query> both : matching.pairs()) {
            QueryMatch own = compare(both.answer(), both.model());
            if (own.pairsAll(model.width())
                    && positions.size() == model.width()
                    && !positions.contains(-1)
                    && !own.positions().equals(positions)) {
                changes.add(ColumnDiff.reorder(both.answer(), own.positions(), positions, context.costs()));
            }
        }
        if (answer instanceof SetOperation ours && model instanceof SetOperation theirs && !isOneBranch()) {
            if (!Heads.of(ours).equals(Heads.of(theirs))) {
                changes.add(changeOperator(site, ours, theirs.operator(), theirs.all()));
            }
            Translation translation = difference.translation(answer, context);
            changes.addAll(OrderDiff.compare(
                    new Site(answer, Clause.ORDER_BY, context.costs()), model, context, new ColumnKeys(positions)));
            changes.addAll(
                    LimitDiff.compare(new Site(answer, Clause.LIMIT, context.costs()), model, context, translation));
        }
        matching.missing().forEach(missing -> changes.add(insert(missing, positions)));
        for (Query surplus : matching.surplus()) {
            changes.add(site.remove(surplus, MistakeKind.WRONG_SET_OPERATION));
        }
        return new QueryMatch(changes, positions);
    }

    /** All branches must gain or lose a column in one step, or the query between would be no query. */
    private List<Change> withWidthsTogether(List<Change> changes) {
        List<Select> blocks = Queries.blocks(answer);
        List<Change> rest = new ArrayList<>(changes);
        List<Change> widths = changes.stream()
                .filter(change -> change.component() == Component.PROJECTION
                        && (change.kind() == Edit.Kind.INSERT || change.kind() == Edit.Kind.REMOVE)
                        && (change.focus() instanceof Output || change.focus() instanceof Select)
                        && Origins.indexOf(blocks, change.site().query()) >= 0)
                .toList();
        if (blocks.size() > 1 && widths.size() > 1) {
            rest.removeAll(widths);
            Change all = widths.stream().reduce(Change::and).orElseThrow();
            rest.add(all.saying(all.how() + ", and make the other branches fit"));
        }
        return rest;
    }

    private QueryMatch compare(Query ours, Query theirs) {
        return matches.computeIfAbsent(ours, unused -> new IdentityHashMap<>())
                .computeIfAbsent(theirs, unused -> difference.compareBranches(ours, theirs, context));
    }

    private boolean isMinuend(Query inModel) {
        return model instanceof SetOperation operation
                && operation.operator() == SetOperation.Operator.EXCEPT
                && Origins.identical(branches(model).get(0), inModel);
    }

    @Override
    public List<Change> changes(Query ours, Query theirs) {
        List<Change> changes = compare(ours, theirs).changes();
        if (!isMinuend(theirs) || Origins.identical(ownBranches().get(0), ours)) {
            return changes;
        }
        return Lists.concat(changes, List.of(putFirst(site, answer, ours)));
    }

    public static Change putFirst(Site site, Query answer, Query ours) {
        return site.change(
                Edit.Kind.MOVE,
                Costs.PART * site.unit(),
                ours,
                MistakeKind.WRONG_SET_OPERATION,
                "Put {old} first",
                draft -> draft.replace(answer, SetOperation.class, now -> {
                    Query branch = draft.current(ours, Query.class);
                    return now.withBranches(Lists.inserted(Lists.withoutItem(branches(now), branch), 0, branch));
                }));
    }

    @Override
    public double removal(Query ours) {
        return site.costs().removal(ours, Component.SET_OPERATOR);
    }

    @Override
    public double insertion(Query theirs) {
        return site.size(theirs) + site.unit();
    }

    public static Change changeOperator(Site site, SetOperation ours, SetOperation.Operator operator, boolean all) {
        return site.replace(
                        ours,
                        SetOperation.class,
                        Costs.PART * site.unit(),
                        operator == ours.operator()
                                ? (all ? MistakeKind.SURPLUS_DISTINCT : MistakeKind.MISSING_DISTINCT)
                                : MistakeKind.WRONG_SET_OPERATION,
                        now -> new SetOperation(operator, all, now.branches(), now.orderBy(), now.limit()))
                .saying("Change `" + Queries.words(ours.operator(), ours.all()) + "` to `"
                        + Queries.words(operator, all) + "`");
    }

    private Change insert(Query missing, List<Integer> positions) {
        Supplier<Query> wanted = difference.translation(answer, context).of(arranged(missing, positions), Query.class);
        UnaryOperator<Draft> patch = draft -> {
            if (!(model instanceof SetOperation theirs)) {
                throw new InapplicableEditException();
            }
            int position = isMinuend(missing) ? 0 : Integer.MAX_VALUE;
            return draft.replace(answer, Query.class, now -> joined(now, theirs, position, wanted.get(), draft))
                    .placing(List.of(wanted.get()));
        };
        String operator = model instanceof SetOperation theirs ? Queries.words(theirs.operator(), theirs.all()) : "";
        return site.insert(
                context.alignment().describe(missing),
                insertion(missing),
                MistakeKind.MISSING_STEP,
                isMinuend(missing) ? "Put {new} first, with " + operator + " after it" : "Add " + operator + " {new}",
                patch);
    }

    /** The new branch with its columns in the answer's order. */
    private static Query arranged(Query branch, List<Integer> positions) {
        return branch instanceof Select select
                        && select.orderBy().isEmpty()
                        && new QueryMatch(List.of(), positions).pairsAll(select.width())
                ? select.withGroupBy(select.groupBy().stream()
                                .map(key -> Queries.resolved(key, select))
                                .toList())
                        .withOutputs(
                                positions.stream().map(select.outputs()::get).toList())
                : branch;
    }

    private Query joined(Query now, SetOperation model, int position, Query branch, Draft draft) {
        if (now instanceof SetOperation operation && !isOneBranch()) {
            return operation.withBranches(Lists.inserted(operation.branches(), position, branch));
        }
        // The block's order becomes the whole's, as far as it goes by result columns.
        List<SortKey> keys = new ArrayList<>();
        for (SortKey key : Queries.orderBy(now)) {
            if (!(now instanceof Select select)) {
                keys.add(key);
                continue;
            }
            Expression sorted = Queries.resolved(key.expression(), select);
            int column = select.outputExpressions().indexOf(sorted);
            if (column >= 0) {
                keys.add(new SortKey(new OutputColumn(column, sorted.type()), key.descending(), key.nullsFirst()));
            }
        }
        Query bare = draft.origins().inherit(Queries.withTail(now, List.of(), null), now);
        return new SetOperation(
                model.operator(),
                model.all(),
                Lists.inserted(List.of(bare), position, branch),
                keys,
                Queries.limit(now));
    }

    /** The keys of a set operation, which can only name its columns. */
    private record ColumnKeys(List<Integer> positions) implements Keys {
        private int position(Expression model) {
            return model instanceof OutputColumn column ? positions.indexOf(column.index()) : -1;
        }

        @Override
        public List<Change> between(Expression answer, Expression model, Site site) {
            return answer instanceof OutputColumn column && column.index() == position(model)
                    ? List.of()
                    : List.of(replace(answer, model, site));
        }

        @Override
        public Function<Draft, Expression> wanted(Expression model, Site site) {
            return draft -> {
                if (position(model) < 0) {
                    throw new InapplicableEditException();
                }
                return new OutputColumn(position(model), model.type());
            };
        }

        @Override
        public double size(Expression model, Site site) {
            return site.unit();
        }
    }
}
