package org.querymark.canonical.semantic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Closure;
import org.querymark.canonical.facts.Matches;
import org.querymark.canonical.facts.Matches.Parent;
import org.querymark.canonical.facts.Semijoins;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Lists;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.schema.Table;

/**
 * Replaces DISTINCT by EXISTS, where the result comes from tables whose rows it tells apart: the other tables only
 * repeat it. The distinct values of a foreign key come in this way from its parent table.
 */
final class DistinctAsExists extends BlockRule {
    private final boolean addsParents;

    DistinctAsExists(boolean addsParents) {
        this.addsParents = addsParents;
    }

    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        if (!select.distinct()
                || select.grouped()
                || Selects.hasWindow(select)
                || !block.joins().optional().isEmpty()) {
            return Optional.empty();
        }
        Optional<Select> direct = withExists(block);
        return direct.isPresent() || !addsParents
                ? direct
                : withParents(block, scope).flatMap(joined -> withExists(new Block(joined, scope.facts())));
    }

    private static Optional<Select> withExists(Block block) {
        Set<Integer> repeating = repeating(block, block.closureOf(block.select().outputExpressions()));
        return repeating.isEmpty()
                ? Optional.empty()
                : Semijoins.of(block, repeating).map(select -> select.withDistinct(false));
    }

    /** The sources whose rows the result does not tell apart; none if a FULL join is among them. */
    private static Set<Integer> repeating(Block block, Closure closure) {
        List<Source> sources = block.joins().requiredSources();
        return sources.size() < block.joins().required().size()
                ? Set.of()
                : Reads.ids(Lists.filter(sources, source -> !closure.determinesRowOf(source)));
    }

    /** The block, joined with the parents whose keys hold all that it shows of the repeating tables. */
    private static Optional<Select> withParents(Block block, Scope scope) {
        Select select = block.select();
        Closure closure = block.closureOf(select.outputExpressions());
        Set<Integer> repeating = repeating(block, closure);
        List<Parent> parents = new ArrayList<>();
        for (Source source : block.joins().requiredSources()) {
            if (source instanceof TableScan child && repeating.contains(child.id())) {
                parents.addAll(Lists.filter(
                        Matches.parentsOf(child, table -> true, block.facts()),
                        parent -> parent.columns().stream().allMatch(closure::determines)));
            }
        }
        // The widest key first and, of tables with the same key, the one that refers to no other.
        parents.sort(Comparator.<Parent>comparingInt(parent -> -parent.columns().size())
                .thenComparingInt(parent -> scope.workspace()
                        .constraints()
                        .referencesOf(parent.reference().parent())
                        .size())
                .thenComparing(parent -> parent.reference().parent().name()));
        Set<ColumnRef> missing =
                Reads.columns(Semijoins.avoiding(block, repeating).in(select.outputExpressions()), repeating);
        Joins joins = block.joins();
        for (Parent parent : parents) {
            if (missing.removeIf(column ->
                    parent.columns().stream().anyMatch(each -> block.facts().areSame(each, column)))) {
                Table table = parent.reference().parent();
                TableScan scan =
                        new TableScan(scope.ids().next(), table, table.name().name());
                joins = joins.and(new Joins(
                        List.of(scan),
                        List.of(),
                        Lists.map(
                                parent.keyOf(scan).entrySet(),
                                pair -> Comparison.equal(pair.getKey(), pair.getValue()))));
            }
        }
        return missing.isEmpty() ? Optional.of(joins.into(select)) : Optional.empty();
    }
}
