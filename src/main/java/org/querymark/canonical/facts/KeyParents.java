package org.querymark.canonical.facts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Matches.Parent;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Reads;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.schema.Table;
import org.querymark.support.Lists;

/** Finds the tables that have one row for each distinct result of a block: those that its foreign keys refer to. */
public final class KeyParents {
    private KeyParents() {}

    /** The sources whose rows the result does not tell apart; none if the block has an outer join. */
    public static Set<Integer> repeating(Block block) {
        List<Source> sources = block.joins().requiredSources();
        if (sources.size() < block.ids().size()) {
            return Set.of();
        }
        Closure closure = block.closureOf(block.select().outputExpressions());
        return Reads.ids(Lists.filter(sources, source -> !closure.determinesRowOf(source)));
    }

    /** The block, joined with parents whose keys hold all that it shows of the repeating tables. No row is gained or lost. */
    public static Optional<Select> joinedTo(Block block) {
        Set<Integer> repeating = repeating(block);
        Set<ColumnRef> missing = Reads.columns(
                Semijoins.avoiding(block, repeating).in(block.select().outputExpressions()), repeating);
        Joins joins = block.joins();
        for (Parent parent : candidates(block, repeating)) {
            if (missing.removeIf(column ->
                    parent.columns().stream().anyMatch(each -> block.facts().areSame(each, column)))) {
                Table table = parent.reference().parent();
                TableScan scan = new TableScan(
                        block.facts().workspace().ids().next(),
                        table,
                        table.name().name());
                joins = joins.and(new Joins(
                        List.of(scan),
                        List.of(),
                        Lists.map(
                                parent.keyOf(scan).entrySet(),
                                pair -> Comparison.equal(pair.getKey(), pair.getValue()))));
            }
        }
        return missing.isEmpty() ? Optional.of(joins.into(block.select())) : Optional.empty();
    }

    /** The widest key first and, of tables with the same key, the one that refers to fewest others. */
    private static List<Parent> candidates(Block block, Set<Integer> repeating) {
        Closure closure = block.closureOf(block.select().outputExpressions());
        Constraints constraints = block.facts().workspace().constraints();
        List<Parent> parents = new ArrayList<>();
        for (Source source : block.joins().requiredSources()) {
            if (source instanceof TableScan child && repeating.contains(child.id())) {
                parents.addAll(Lists.filter(
                        Matches.parentsOf(child, table -> true, block.facts()),
                        parent -> parent.columns().stream().allMatch(closure::determines)));
            }
        }
        parents.sort(Comparator.<Parent>comparingInt(parent -> -parent.columns().size())
                .thenComparingInt(parent ->
                        constraints.referencesOf(parent.reference().parent()).size())
                .thenComparing(parent -> parent.reference().parent().name()));
        return parents;
    }
}
