package org.querymark.canonical.semantic.joins;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Matches;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Select;
import org.querymark.query.Source;

/**
 * Drops a table that agrees on a key with another instance of itself, in this block or one around it.
 *
 * <pre>{@code
 *     SELECT a.name, b.email FROM student a, student b WHERE a.id = b.id
 * =>  SELECT a.name, a.email FROM student a
 * }</pre>
 */
public final class MergeSelfJoin extends BlockRule {
    private final boolean withinBlock;

    /** Without {@code withinBlock}, a needless self-join in one FROM stays. */
    public MergeSelfJoin(boolean withinBlock) {
        this.withinBlock = withinBlock;
    }

    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        List<Source> rows = (withinBlock ? block.facts() : block.outerFacts()).readableRows();
        for (Source source : block.joins().requiredSources()) {
            for (Source row : rows) {
                if (row.id() != source.id() && Matches.sameRow(source, row, block.facts())) {
                    Optional<Select> merged = Optional.of(block.joins().without(Set.of(source.id())))
                            .filter(Joins::isComplete)
                            .map(rest -> Substitution.ofSources(Map.of(source.id(), row.id()))
                                    .in(rest.into(Grouping.completed(block.select()))))
                            .filter(Grouping::isLegal);
                    if (merged.isPresent()) {
                        return merged;
                    }
                }
            }
        }
        return Optional.empty();
    }
}
