package org.querymark.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;
import org.querymark.query.Values;
import org.querymark.support.Lists;

/**
 * Compares a query with a model answer, part by part. The changes that it lists are the guided edits; the sum of their
 * costs is the edit distance, and the canonicalized edit distance when both queries are canonical.
 */
final class Difference {
    /** After so many pairs of blocks, the rest are replaced whole. Only very long queries get there. */
    private static final int MOST_COMPARISONS = 150;

    /** The effort of comparing two blocks, apart from their expressions. */
    private static final int BLOCK_EFFORT = 10;

    private final Alignment unaligned;
    private final Costs costs;
    private final Effort effort;
    private final Allowance allowance;
    private final boolean columnOrderCounts;
    private final IdentityHashMap<Query, IdentityHashMap<Query, QueryMatch>> uncorrelated = new IdentityHashMap<>();
    private final List<Query> open = new ArrayList<>();
    private int comparisons;

    Difference(
            Meanings answer,
            Meanings model,
            Costs costs,
            Effort effort,
            Allowance allowance,
            boolean columnOrderCounts) {
        this.allowance = allowance;
        this.effort = effort;
        this.unaligned = new Alignment(answer, model);
        this.costs = costs;
        this.columnOrderCounts = columnOrderCounts;
    }

    Alignment unaligned() {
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
    List<Change> between(Query answer, Query model) {
        return distinct(compare(answer, model, new Setting(unaligned, costs, Use.RESULT, false))
                .changes());
    }

    /** The changes that make one block like another, wherever the two stand. */
    List<Change> betweenBlocks(Block answer, Block model) {
        Setting setting = new Setting(unaligned, costs.within(model.level()), Use.TABLE, false);
        return compareAfresh(answer.select(), model.select(), setting).changes();
    }

    /** Counts one more comparison, and says whether the budget allowed it. It always allows the outermost. */
    boolean mayCompare() {
        effort.spend(BLOCK_EFFORT);
        return comparisons++ < (allowance.isSpent() ? 1 : MOST_COMPARISONS);
    }

    Allowance allowance() {
        return allowance;
    }

    Effort effort() {
        return effort;
    }

    QueryMatch compare(Query answer, Query model, Setting setting) {
        if (Origins.indexOf(open, answer) >= 0) {
            // A recursive table, met again within itself.
            return QueryMatch.inOrder(List.of(), answer.width());
        }
        IdentityHashMap<Query, QueryMatch> known =
                uncorrelated.computeIfAbsent(answer, unused -> new IdentityHashMap<>());
        QueryMatch match = known.get(model);
        if (match == null) {
            open.add(answer);
            match = inRightOrder(answer, model, compareAfresh(answer, model, setting), setting);
            open.remove(open.size() - 1);
            if (Trees.freeColumns(answer).isEmpty() && Trees.freeColumns(model).isEmpty()) {
                known.put(model, match);
            }
        }
        return match;
    }

    QueryMatch compareBranches(Query answer, Query model, Setting setting) {
        return compareAfresh(answer, model, setting.asBranch());
    }

    private QueryMatch compareAfresh(Query answer, Query model, Setting setting) {
        Query ours = Queries.body(answer);
        Query theirs = Queries.body(model);
        if (ours instanceof Values || theirs instanceof Values || !mayCompare()) {
            return wholly(ours, theirs, setting);
        }
        return ours instanceof Select first && theirs instanceof Select second
                ? SourceMatching.best(this, first, second, setting)
                : new SetOperationEdits(this, ours, theirs, setting).match();
    }

    private QueryMatch wholly(Query answer, Query model, Setting setting) {
        if (setting.alignment().alike(answer, model)) {
            return QueryMatch.inOrder(List.of(), answer.width());
        }
        Site site = new Site(answer, Clause.SELECT, setting.costs());
        Supplier<Query> wanted = translation(answer, setting).of(model, Query.class);
        Change change =
                site.replace(answer, Query.class, site.size(model), "It gives the wrong rows", unused -> wanted.get());
        return QueryMatch.inOrder(List.of(change), answer.width());
    }

    /** For what is to stand beside that query, or in its place. */
    Translation translation(Query answer, Setting setting) {
        Select block = Queries.firstBlock(answer);
        List<Source> visible =
                block == null ? List.of() : answerOutline().block(block).visible();
        int own = block == null ? 0 : Trees.sources(block.from()).size();
        return new Translation(setting.alignment(), visible.subList(own, visible.size()));
    }

    private QueryMatch inRightOrder(Query answer, Query model, QueryMatch match, Setting setting) {
        boolean ordered = setting.use() == Use.VALUES || (setting.use() == Use.RESULT && columnOrderCounts);
        QueryMatch wanted = QueryMatch.inOrder(match.changes(), model.width());
        if (!ordered || !match.pairsAll(model.width()) || match.equals(wanted)) {
            return match;
        }
        Change reorder = ProjectionEdits.reorder(answer, match.positions(), wanted.positions(), setting.costs());
        return new QueryMatch(Lists.concat(match.changes(), List.of(reorder)), match.positions());
    }

    /** Without repeats: a WITH table is compared once for each use, and charged once. */
    static List<Change> distinct(List<Change> changes) {
        IdentityHashMap<Node, Set<List<Object>>> seen = new IdentityHashMap<>();
        return changes.stream()
                .filter(change -> seen.computeIfAbsent(change.focus(), unused -> new HashSet<>())
                        .add(List.of(change.kind(), change.what(), change.how(), change.wanted())))
                .toList();
    }
}
