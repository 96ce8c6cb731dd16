package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.querymark.edit.change.Budget;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.change.Use;
import org.querymark.edit.draft.Block;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Meanings;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Outline;
import org.querymark.edit.draft.Queries;
import org.querymark.edit.goal.Alignment;
import org.querymark.edit.goal.Translation;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;
import org.querymark.query.Values;
import org.querymark.support.Lists;

/**
 * Compares a query with a model answer, part by part. The changes that it lists are the guided edits; the sum of their
 * costs is the edit distance.
 */
public final class Difference {
    /** After so many pairs of blocks, the rest are replaced whole. Only very long queries get there. */
    private static final int MAX_COMPARISONS = 150;

    private final Alignment unaligned;
    private final Costs costs;

    private final Budget budget;
    private final boolean columnOrderCounts;
    private final IdentityHashMap<Query, IdentityHashMap<Query, QueryMatch>> uncorrelated = new IdentityHashMap<>();
    private final List<Query> open = new ArrayList<>();
    private int comparisons;

    Difference(Meanings answer, Meanings model, Costs costs, Budget budget, boolean columnOrderCounts) {

        this.budget = budget;

        this.unaligned = new Alignment(answer, model);
        this.costs = costs;
        this.columnOrderCounts = columnOrderCounts;
    }

    public Alignment unaligned() {
        return unaligned;
    }

    Costs costs() {
        return costs;
    }

    Outline answerOutline() {
        return unaligned.answer().outline();
    }

    Outline modelOutline() {
        return unaligned.model().outline();
    }

    /** The changes that make the one whole query into the other. */
    public List<Change> between(Query answer, Query model) {
        return Change.distinct(compare(answer, model, new Context(unaligned, costs, Use.RESULT, false))
                .changes());
    }

    /** The changes that make one block like another, wherever the two stand. */
    public List<Change> betweenBlocks(Block answer, Block model) {
        Context context = new Context(unaligned, costs.within(model.level()), Use.TABLE, false);
        return compareAfresh(answer.select(), model.select(), context).changes();
    }

    /** Counts one more comparison, and says whether the budget allowed it. It always allows the outermost. */
    boolean mayCompare() {

        return comparisons++ < (budget.isSpent() ? 1 : MAX_COMPARISONS);
    }

    Budget budget() {
        return budget;
    }

    QueryMatch compare(Query answer, Query model, Context context) {
        if (Origins.indexOf(open, answer) >= 0) {
            // A recursive table, met again within itself.
            return QueryMatch.inOrder(List.of(), answer.width());
        }
        IdentityHashMap<Query, QueryMatch> known =
                uncorrelated.computeIfAbsent(answer, unused -> new IdentityHashMap<>());
        QueryMatch match = known.get(model);
        if (match == null) {
            open.add(answer);
            match = inRightOrder(answer, model, compareAfresh(answer, model, context), context);
            open.remove(open.size() - 1);
            if (Trees.freeColumns(answer).isEmpty() && Trees.freeColumns(model).isEmpty()) {
                known.put(model, match);
            }
        }
        return match;
    }

    QueryMatch compareBranches(Query answer, Query model, Context context) {
        return compareAfresh(answer, model, context.asBranch());
    }

    private QueryMatch compareAfresh(Query answer, Query model, Context context) {
        Query ours = Queries.body(answer);
        Query theirs = Queries.body(model);
        if (ours instanceof Values || theirs instanceof Values || !mayCompare()) {
            return wholly(ours, theirs, context);
        }
        return ours instanceof Select first && theirs instanceof Select second
                ? SourceMatching.best(this, first, second, context)
                : new SetOperationDiff(this, ours, theirs, context).match();
    }

    private QueryMatch wholly(Query answer, Query model, Context context) {
        if (context.alignment().alike(answer, model)) {
            return QueryMatch.inOrder(List.of(), answer.width());
        }
        Site site = new Site(answer, Clause.SELECT, context.costs());
        Supplier<Query> wanted = translation(answer, context).of(model, Query.class);
        Change change =
                site.replace(answer, Query.class, site.size(model), MistakeKind.MISSING_STEP, unused -> wanted.get());
        return QueryMatch.inOrder(List.of(change), answer.width());
    }

    /** For what is to stand beside that query, or in its place. */
    Translation translation(Query answer, Context context) {
        Select block = Queries.firstBlock(answer);
        List<Source> visible =
                block == null ? List.of() : answerOutline().block(block).visible();
        int own = block == null ? 0 : Trees.sources(block.from()).size();
        return new Translation(context.alignment(), visible.subList(own, visible.size()));
    }

    private QueryMatch inRightOrder(Query answer, Query model, QueryMatch match, Context context) {
        boolean ordered = context.use() == Use.VALUES || (context.use() == Use.RESULT && columnOrderCounts);
        QueryMatch wanted = QueryMatch.inOrder(match.changes(), model.width());
        if (!ordered || !match.pairsAll(model.width()) || match.equals(wanted)) {
            return match;
        }
        Change reorder = ColumnDiff.reorder(answer, match.positions(), wanted.positions(), context.costs());
        return new QueryMatch(Lists.concat(match.changes(), List.of(reorder)), match.positions());
    }
}
