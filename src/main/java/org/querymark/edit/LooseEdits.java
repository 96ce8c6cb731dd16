package org.querymark.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.querymark.query.Comparison;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;

/**
 * Guided edits for an answer of another shape than the model answer. Each of its blocks is compared with the model
 * answer's blocks that read the same tables, wherever the two stand.
 */
final class LooseEdits {
    private static final int PARTNERS = 2;

    private final Difference difference;

    LooseEdits(Difference difference) {
        this.difference = difference;
    }

    /** For each pair of blocks that are alike, the changes that make the answer's like the model answer's. */
    List<List<Change>> blockPlans() {
        List<List<Change>> plans = new ArrayList<>();
        for (Block block : difference.answerOutline().blocks()) {
            difference.modelOutline().blocks().stream()
                    .filter(other -> likeness(block, other) > 0)
                    .sorted(Comparator.comparingDouble(other -> -likeness(block, other)))
                    .limit(PARTNERS)
                    .map(other -> difference.betweenBlocks(block, other).stream()
                            .filter(LooseEdits::holdsAnywhere)
                            .toList())
                    .forEach(plans::add);
        }
        return plans;
    }

    /** Each filter that the answer has nowhere, for each block that has its columns. */
    List<Change> missingFilters() {
        Alignment alignment = difference.unaligned();
        List<Change> changes = new ArrayList<>();
        for (Block model : difference.modelOutline().blocks()) {
            for (Placement filter : Placement.within(model.select())) {
                if (filter.filtersRows()
                        && filter.component() == Component.SELECTION
                        && ConditionEdits.isNew(alignment, filter)) {
                    difference.answerOutline().blocks().forEach(block -> changes.add(insert(filter, block, model)));
                }
            }
        }
        return changes;
    }

    private Change insert(Placement filter, Block block, Block model) {
        Select select = block.select();
        Site site = new Site(select, Clause.WHERE, difference.costs().within(model.level()));
        Translation own = new Translation(difference.unaligned(), Trees.sources(select.from()));
        return ConditionEdits.insert(site, Home.ROWS, filter, own).portable(true);
    }

    /** For two tables that the answer links already, each further link that the model answer has between them. */
    List<Change> missingLinks() {
        Alignment alignment = difference.unaligned();
        List<Placement> wanted = difference.modelOutline().blocks().stream()
                .flatMap(model -> links(model.select()))
                .filter(link -> ConditionEdits.isNew(alignment, link))
                .toList();
        List<Change> changes = new ArrayList<>();
        for (Block block : difference.answerOutline().blocks()) {
            for (Placement made : Placement.within(block.select())) {
                Set<Integer> linked = isLink(made) ? Joins.sourcesRead(made.condition()) : Set.of();
                List<Source> ends = block.visible().stream()
                        .filter(source -> linked.contains(source.id()))
                        .toList();
                Site site = new Site(
                        block.select(),
                        made.clause(),
                        Component.JOIN,
                        difference.costs().within(block.level()));
                wanted.stream()
                        .filter(link -> hasColumnsOf(link, ends, alignment))
                        .forEach(link -> changes.add(
                                ConditionEdits.insert(site, Home.ROWS, link, new Translation(alignment, ends))
                                        .portable(true)));
            }
        }
        return changes;
    }

    /** With those that follow from others: the table between two ends may be one that the answer does without. */
    private static Stream<Placement> links(Select model) {
        List<Placement> written =
                Placement.within(model).stream().filter(LooseEdits::isLink).toList();
        EqualColumns equal = EqualColumns.NONE.with(written);
        return written.stream()
                .flatMap(link -> link.equated().stream())
                .distinct()
                .flatMap(column -> equal.classOf(column).stream()
                        .filter(other -> other.source() > column.source())
                        .map(other -> new Placement(Comparison.equal(column, other), Clause.WHERE, null)));
    }

    private static boolean isLink(Placement each) {
        return each.filtersRows()
                && each.component() == Component.JOIN
                && !each.equated().isEmpty();
    }

    private static boolean hasColumnsOf(Placement inModel, List<Source> sources, Alignment alignment) {
        return inModel.equated().stream()
                .allMatch(wanted -> sources.stream()
                        .flatMap(source -> source.columns().stream())
                        .anyMatch(column -> alignment
                                .answer()
                                .of(column)
                                .equals(alignment.model().of(wanted))));
    }

    /** Which columns a block gives depends on where it stands, and a table that is joined to nothing mends nothing. */
    private static boolean holdsAnywhere(Change change) {
        boolean unjoined =
                change.component() == Component.RELATION && change.how().equals(Change.ADD);
        return !unjoined && (change.component() != Component.PROJECTION || change.kind() == Edit.Kind.REPLACE);
    }

    private double likeness(Block answer, Block model) {
        Set<String> ours = tables(difference.answerOutline(), answer);
        Set<String> theirs = tables(difference.modelOutline(), model);
        double shared = (double) ours.stream().filter(theirs::contains).count();
        if (shared == 0) {
            return 0;
        }
        boolean bothGrouped = answer.select().grouped() == model.select().grouped();
        return shared / (ours.size() + theirs.size() - shared) + (bothGrouped ? 0.5 : 0);
    }

    private static Set<String> tables(Outline outline, Block block) {
        Set<String> tables = new HashSet<>();
        Trees.sources(block.select().from()).forEach(source -> tables.addAll(outline.storedTables(source)));
        return tables;
    }
}
