package org.querymark.canonical.semantic.joins;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Embedding;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.support.Lists;

/**
 * Drops a second instance of a table if the rows of another always meet its conditions too. Duplicates must not count,
 * since the join repeated rows.
 *
 * <pre>{@code
 *     SELECT DISTINCT a.id FROM exam a, exam b WHERE a.id = b.id
 * =>  SELECT DISTINCT a.id FROM exam a
 * }</pre>
 */
public final class FoldRepeatedTable extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        List<Source> sources = block.joins().requiredSources();
        List<Source> rows = block.facts().readableRows();
        List<Source> repeated = Lists.filter(
                sources,
                source -> rows.stream().anyMatch(row -> row.id() != source.id() && Sameness.holds(row, source)));
        if (repeated.isEmpty() || !scope.ignoresRepeatedRows(block.select())) {
            return Optional.empty();
        }
        List<Expression> readers = Selects.afterWhere(block.select());
        block.joins().optional().forEach(join -> readers.addAll(join.on()));
        Set<ColumnRef> pinned = Reads.columns(readers, block.ids());
        for (Source dropped : repeated) {
            Optional<Select> folded = new Embedding(repeated, block.joins().conditions(), pinned, block.facts())
                    .into(Lists.filter(rows, row -> row.id() != dropped.id()))
                    .flatMap(parts -> folded(block, parts));
            if (folded.isPresent()) {
                return folded;
            }
        }
        return Optional.empty();
    }

    private static Optional<Select> folded(Block block, Map<Integer, Integer> parts) {
        Set<Integer> idle = new HashSet<>(parts.keySet());
        idle.removeAll(parts.values());
        return Optional.of(block.joins().without(idle))
                .filter(Joins::isComplete)
                .map(rest -> Substitution.ofSources(parts).in(rest.into(Grouping.completed(block.select()))))
                .filter(Grouping::isLegal);
    }
}
