package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.parts.Grouping;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.change.Use;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.InapplicableEditException;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.edit.draft.SelectList;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/** Adds, removes, corrects and reorders result columns. */
public final class ColumnDiff implements ClauseDiff {
    static Matching<Output> match(BlockPair pair) {
        if (pair.context().use() == Use.EXISTENCE) {
            return new Matching<>(List.of(), List.of(), List.of());
        }
        Site site = pair.site(Clause.SELECT);
        ExpressionPair slips = pair.slips(site);
        return Matching.of(pair.answer().outputs(), pair.model().outputs(), new Matching.Prices<>() {
            @Override
            public boolean alike(Output answer, Output model) {
                return pair.alignment().alike(answer.expression(), model.expression());
            }

            @Override
            public @Nullable List<Change> changes(Output answer, Output model) {
                List<Change> changes = slips.between(answer.expression(), model.expression());
                return changes.isEmpty() || isNeeded(pair, model) ? changes : null;
            }

            @Override
            public double removal(Output answer) {
                return site.costs().removal(answer, Component.PROJECTION);
            }

            @Override
            public double insertion(Output model) {
                return site.size(pair.alignment().unfolded(model.expression()));
            }
        });
    }

    /** Whether columns that nothing reads may come and go freely. */
    private static boolean goesByName(BlockPair pair) {
        return pair.context().use() == Use.TABLE
                && !pair.context().branch()
                && !pair.model().distinct();
    }

    private static boolean isNeeded(BlockPair pair, Output inModel) {
        return !goesByName(pair) || pair.alignment().model().outline().isRead(inModel);
    }

    @Override
    public List<Change> between(BlockPair pair) {
        List<Change> changes = ColumnPunctuation.between(pair).map(List::of).orElseGet(() -> columnByColumn(pair));
        if (changes.isEmpty()) {
            return changes;
        }
        double share = Costs.columnShare(pair.model());
        boolean result = pair.context().use() == Use.RESULT;
        return mergedStar(pair, changes).stream()
                .map(change -> change.costing(change.cost() * share).needed(result || change.needed()))
                .toList();
    }

    private static List<Change> columnByColumn(BlockPair pair) {
        Matching<Output> outputs = pair.outputs();
        List<Change> changes = new ArrayList<>();
        for (Matching.Pair<Output> both : outputs.pairs()) {
            both.changes().forEach(change -> changes.add(new BlockKeys(pair).keptInStep(both, change)));
        }
        for (Output missing : outputs.missing()) {
            if (isNeeded(pair, missing)) {
                changes.add(insert(pair, missing));
            }
        }
        for (Output surplus : outputs.surplus()) {
            if (!goesByName(pair) || !Grouping.covers(pair.answer(), surplus)) {
                changes.add(remove(pair.site(Clause.SELECT), surplus));
            }
        }
        return changes;
    }

    /** The surplus columns of a star are one mistake, and so are many of any kind. */
    private static List<Change> mergedStar(BlockPair pair, List<Change> changes) {
        List<Change> removals = changes.stream()
                .filter(change -> change.focus() instanceof Output && change.kind() == Edit.Kind.REMOVE)
                .toList();
        boolean star = Costs.columnShare(pair.answer()) < 1;
        if (removals.size() <= (star ? 1 : Costs.CONDITION)) {
            return changes;
        }
        Site site = pair.site(Clause.SELECT);
        Change all = removals.stream().reduce(Change::and).orElseThrow();
        Change merged = site.change(
                Edit.Kind.REMOVE,
                Math.min(all.cost(), Costs.CONDITION * site.unit()),
                pair.answer(),
                MistakeKind.ALL_COLUMNS,
                "Select only {new}",
                draft -> {
                    Draft changed = all.patch().apply(draft);
                    return changed.placing(
                            changed.current(pair.answer(), Select.class).outputs());
                });
        List<Change> rest = new ArrayList<>(changes);
        rest.removeAll(removals);
        return Lists.concat(rest, List.of(merged));
    }

    private static Change insert(BlockPair pair, Output missing) {
        Site site = pair.site(Clause.SELECT);
        Supplier<Output> wanted = pair.translation().of(missing, Output.class);
        int position = pair.context().use() == Use.TABLE
                ? Integer.MAX_VALUE
                : Origins.indexOf(pair.model().outputs(), missing);
        return site.insert(
                pair.alignment().describe(missing),
                site.size(pair.alignment().unfolded(missing.expression())),
                MistakeKind.MISSING_COLUMN,
                Change.ADD,
                draft -> SelectList.rearrange(draft, pair.answer(), now -> Lists.inserted(now, position, wanted.get()))
                        .placing(List.of(wanted.get())));
    }

    public static Change remove(Site site, Output surplus) {
        return site.change(
                Edit.Kind.REMOVE,
                site.costs().removal(surplus, Component.PROJECTION),
                surplus,
                MistakeKind.SURPLUS_COLUMN,
                Change.REMOVE,
                draft -> SelectList.rearrange(
                        draft,
                        (Select) site.query(),
                        now -> Lists.withoutItem(now, draft.current(surplus, Output.class))));
    }

    /** Orders the columns, which stand for the model answer's {@code positions}, so that they stand for {@code wanted}. */
    static Change reorder(Query answer, List<Integer> positions, List<Integer> wanted, Costs costs) {
        Query body = Queries.body(answer);
        Site site = new Site(body, Clause.SELECT, costs);
        UnaryOperator<List<Output>> order = outputs -> {
            if (outputs.size() != positions.size()) {
                throw new InapplicableEditException();
            }
            return wanted.stream()
                    .map(each -> outputs.get(positions.indexOf(each)))
                    .toList();
        };
        UnaryOperator<Draft> patch = draft -> {
            List<Select> blocks = Queries.blocks(draft.current(body, Query.class));
            Draft changed = draft;
            for (Select block : blocks) {
                changed = SelectList.rearrange(changed, block, order);
            }
            return changed.placing(
                    blocks.isEmpty() ? List.of() : order.apply(blocks.get(0).outputs()));
        };
        return site.change(
                        Edit.Kind.MOVE,
                        Costs.PART * site.unit(),
                        body,
                        MistakeKind.COLUMN_ORDER,
                        "Order the columns as {new}",
                        patch)
                .needed(true);
    }
}
